#pragma once

#include "ui/model/look.h"

#include <functional>

namespace qbqo {

/// One typed option of a look. The command line, its help, documents and the export dialog all read these rows.
struct LookOption {
    QString name;
    QString title;
    QString valueName; ///< Empty for a switch, whose text is "yes" or "no".
    QString help;
    /// The format version that brought it.
    int since = 1;
    /// What `set` reads back; empty when the option is left open.
    std::function<QString(const Look&)> get;
    /// Throws InputError.
    std::function<void(Look&, const QString&)> set;
    /// The names that it takes, when it is a choice.
    QStringList choices;
    /// Its text has a line for each time that the option is given.
    bool isRepeated = false;
    /// It names cells or weights, which a matrix of another size may lack.
    bool dependsOnSize = false;

    bool isDefaultIn(const Look& look) const { return get(look) == get({}); }
};

const std::vector<LookOption>& lookOptionTable();
/// The rows of that table that set a member of the place.
const std::vector<LookOption>& placeOptionTable();
const LookOption& lookOptionNamed(const QString& name);

/// Without the options that depend on the size.
Place placeForAnotherSize(const Place& place);

void setOption(Look& look, const QString& name, const QString& text);
QString optionText(const Look& look, const QString& name);

/// A publisher's or a screen's settings.
struct Preset {
    QString name;
    QString title;
    QString width;
    QString font;
    int fontSize = 0;
    int dpi = 0;
    QString aspect = "auto";
    bool keepsNotes = false;

    Look appliedTo(Look look) const;
};

const std::vector<Preset>& presetTable();

/// Throws an InputError that lists them.
const Preset& presetNamed(const QString& name);

} // namespace qbqo

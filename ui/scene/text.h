#pragma once

#include <QString>

#include <functional>
#include <vector>

namespace qbqo {

enum class Level { Base, Below, Above };

/// How a run is set, where that is not as characters of the text's own font.
enum class Form {
    Plain,
    Blackboard, ///< These four are characters of the mathematics font.
    Calligraphic,
    Typewriter,
    Operator,
    Group, ///< A script that has scripts of its own. This and the rest are made of parts.
    Fraction,
    Root,
    Overline,
};

struct Text;

struct Run {
    QString text; ///< For one that has parts: how it reads on one line.
    Level level = Level::Base;
    bool italic = false;
    bool bold = false;
    Form form = Form::Plain;
    std::vector<Text> parts;

    bool isInMathFont() const { return form != Form::Plain && parts.empty(); }
    bool operator==(const Run& other) const;
};

/// One line of styled text. Its characters are never markup, so no format can mistake them for any.
struct Text {
    std::vector<Run> runs;

    bool isEmpty() const { return runs.empty(); }
    bool isPlain() const;

    /// It joins the last run, where it is set in the same way.
    void append(const Run& run);

    Text inBold() const;
    QString flat() const;

    /// Qt's rich text has no fractions, and only one level of scripts. So a run with parts comes from `pictureOf`, or
    /// else as it reads on one line.
    QString html(const std::function<QString(const Run&)>& pictureOf = {}) const;
    bool operator==(const Text&) const = default;
};

Text operator+(Text left, const Text& right);

/// Those that are not empty, with the separator between them.
Text joinedTexts(const std::vector<Text>& texts, const QString& separator);

/// A name, and after it the tags of its caveats.
Text withTags(const Text& name, const Text& tags);

/// Exactly these characters. Users' text comes through here.
Text plain(const QString& text);
Text plain(qint64 number);

/// The program's own markup: letters between dollar signs are italic, and _{…}, ^{…}, _12 and ^12 are scripts.
/// A backslash makes one of those signs a plain character.
Text math(const QString& markup);

} // namespace qbqo

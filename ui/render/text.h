#pragma once

#include <QString>

#include <vector>

namespace qbqo {

enum class Level { Base, Below, Above };

struct Run {
    QString text;
    Level level = Level::Base;
    bool italic = false;
    bool bold = false;
    bool operator==(const Run&) const = default;
};

/// One line of styled text. Its characters are never markup, so no format can mistake them for any.
struct Text {
    std::vector<Run> runs;

    bool isEmpty() const { return runs.empty(); }
    Text inBold() const;
    QString flat() const;
    QString html() const;
    bool operator==(const Text&) const = default;
};

Text operator+(Text left, const Text& right);

/// Those that are not empty, with the separator between them.
Text joinedTexts(const std::vector<Text>& texts, const QString& separator);

/// Exactly these characters. Users' text comes through here.
Text plain(const QString& text);
Text plain(qint64 number);

/// The program's own markup: letters between dollar signs are italic, and _{…}, ^{…}, _12 and ^12 are scripts.
/// A backslash makes one of those signs a plain character.
Text math(const QString& markup);

} // namespace qbqo

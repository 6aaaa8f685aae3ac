#include "typeset.h"

#include <QCache>
#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <QFontMetricsF>
#include <QTextBoundaryFinder>
#include <QThreadStorage>

#include <cassert>

namespace qbqo {
namespace {

constexpr double scriptScale = 0.72;
constexpr auto mathFamily = "DejaVu Math TeX Gyre";
constexpr double mathFontScale = 0.9; // Its capitals are then as tall as those of the text.
constexpr double ruleEms = 0.045;
constexpr double ruleGapEms = 0.09;
constexpr double subscriptDropEms = 0.24;
constexpr double superscriptDropEms = -0.4;

// A frame measures each label to place it and again to paint it, and the next frame has nearly the same labels.
double referenceAdvance(const QString& family, const Run& run) {
    constexpr qsizetype mostCharactersKept = 100'000;
    static QThreadStorage<QCache<QString, double>*> ofThread; // MinGW cannot destroy a thread_local.
    if (!ofThread.hasLocalData())
        ofThread.setLocalData(new QCache<QString, double>(mostCharactersKept));
    QCache<QString, double>& advances = *ofThread.localData();
    QString key = family;
    for (const bool trait : {run.italic, run.bold, run.isInMathFont()})
        key += trait ? '1' : '0';
    key += run.text;
    if (const double* known = advances.object(key))
        return *known;
    const double advance = QFontMetricsF(referenceFont(family, run)).horizontalAdvance(run.text);
    advances.insert(key, new double(advance), key.size());
    return advance;
}

void place(SetText& whole, const SetText& part, QPointF start) {
    for (const PlacedRun& placed : part.runs)
        whole.runs.push_back({placed.run, placed.left + start.x(), placed.drop + start.y(), placed.size});
    for (const PlacedRule& rule : part.rules)
        whole.rules.push_back({rule.points.translated(start), rule.width});
    whole.width = std::max(whole.width, start.x() + part.width);
}

// As in running text, so that it needs no more than a line.
SetText setFraction(const Run& run, const Font& font) {
    assert(run.parts.size() == 2);
    const double em = font.size;
    const double bar = -0.25 * em;
    const double margin = 0.1 * em;
    const SetText upper = typeset(run.parts[0], font.scaled(scriptScale));
    const SetText lower = typeset(run.parts[1], font.scaled(scriptScale));
    SetText set{.width = std::max(upper.width, lower.width) + 2 * margin};
    place(set, upper, {(set.width - upper.width) / 2, bar - ruleGapEms * em / 2 - reachOf(upper).second});
    place(set, lower, {(set.width - lower.width) / 2, bar + ruleGapEms * em + reachOf(lower).first});
    set.rules.push_back({QPolygonF({QPointF(margin / 2, bar), QPointF(set.width - margin / 2, bar)}), ruleEms * em});
    return set;
}

SetText setUnderARule(const Run& run, const Font& font) {
    const double em = font.size;
    const SetText inner = typeset(run.parts[0], font);
    const auto [above, below] = reachOf(inner);
    const double top = -above - 1.3 * ruleGapEms * em;
    QPolygonF rule{QPointF(0.06 * em, top)};
    double indent = 0;
    if (run.form == Form::Root) {
        rule = {{0.05 * em, -0.24 * em}, {0.16 * em, -0.31 * em}, {0.32 * em, below}, {0.56 * em, top}};
        indent = 0.62 * em;
    }
    SetText set;
    place(set, inner, {indent, 0});
    set.width += 0.05 * em;
    set.rules.push_back({rule << QPointF(set.width, top), ruleEms * em});
    return set;
}

SetText setParts(const Run& run, const Font& font) {
    switch (run.form) {
    case Form::Group: return typeset(run.parts[0], font);
    case Form::Fraction: return setFraction(run, font);
    default: return setUnderARule(run, font);
    }
}

// One run for each character as a reader sees it, so that no break parts a letter from its accent.
std::vector<Run> charactersOf(const Text& text) {
    std::vector<Run> characters;
    for (const Run& run : text.runs) {
        if (!run.parts.empty()) {
            characters.push_back(run);
            continue;
        }
        QTextBoundaryFinder finder(QTextBoundaryFinder::Grapheme, run.text);
        qsizetype from = 0;
        for (qsizetype to = finder.toNextBoundary(); to >= 0; to = finder.toNextBoundary()) {
            characters.push_back({run.text.mid(from, to - from), run.level, run.italic, run.bold, run.form});
            from = to;
        }
    }
    return characters;
}

Text textOf(const std::vector<Run>& characters, std::size_t from, std::size_t to) {
    Text text;
    for (std::size_t i = from; i < to; ++i)
        text.append(characters[i]);
    return text;
}

// The end of the longest stretch from `from` that fits.
std::size_t fittingEnd(const std::vector<Run>& characters, std::size_t from, std::size_t limit, const Font& font,
                       double width) {
    std::size_t fits = from;
    for (std::size_t tried = limit; fits < limit; tried = (fits + limit + 1) / 2) {
        if (widthOf(textOf(characters, from, tried), font) <= width)
            fits = tried;
        else
            limit = tried - 1;
    }
    return fits;
}

// A formula such as k = 3 or t ≡ 0 (mod 2) stays on one line.
bool breaksAt(const std::vector<Run>& characters, std::size_t index) {
    const auto binds = [&](std::size_t i) {
        return i < characters.size() && QStringView(u"=≡≤≠−").contains(characters[i].text);
    };
    const auto modulusAt = [&](std::size_t i) {
        return i < characters.size() && textOf(characters, i, std::min(i + 4, characters.size())).flat() == "(mod";
    };
    return characters[index].text == " " && !binds(index - 1) && !binds(index + 1) && !modulusAt(index + 1) &&
           !modulusAt(index - 4);
}

} // namespace

QFont referenceFont(const QString& family, const Run& run) {
    const QString name = run.isInMathFont() ? mathFamily : family;
    QFont font(name);
    font.setStyleHint(QFont::Serif, QFont::NoSubpixelAntialias);
    font.setPixelSize(referenceSize);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setItalic(run.italic);
    font.setBold(run.bold);
    return font;
}

SetText typeset(const Text& text, const Font& font) {
    SetText set;
    double pen = 0;
    double scriptStart = 0;
    Level previous = Level::Base;
    for (const Run& run : text.runs) {
        const bool standsOverAScript = run.level != Level::Base && previous != Level::Base;
        if (run.level != previous && !standsOverAScript)
            scriptStart = set.width;
        if (run.level != previous)
            pen = scriptStart;
        if (run.level == Level::Above && previous != Level::Above)
            pen += 0.06 * font.size; // Clears the slant of an italic letter.
        double size = font.size;
        double drop = 0;
        if (run.level != Level::Base) {
            size *= scriptScale;
            const double dropEms = run.level == Level::Below ? subscriptDropEms : superscriptDropEms;
            drop = dropEms * font.size;
        }
        if (run.isInMathFont())
            size *= mathFontScale;
        if (run.parts.empty()) {
            set.runs.push_back({run, pen, drop, size});
            pen += referenceAdvance(font.family, run) * size / referenceSize;
        } else {
            const SetText parts = setParts(run, {font.family, size});
            place(set, parts, {pen, drop});
            pen += parts.width;
        }
        set.width = std::max(set.width, pen);
        previous = run.level;
    }
    return set;
}

std::pair<double, double> reachOf(const SetText& set) {
    const auto isShort = [](QChar character) { return QStringView(u"acegmnopqrsuvwxyzα+−= ").contains(character); };
    double above = 0;
    double below = 0;
    for (const PlacedRun& placed : set.runs) {
        const double heightEms = std::ranges::all_of(placed.run.text, isShort) ? 0.55 : 0.73;
        above = std::max(above, heightEms * placed.size - placed.drop);
        below = std::max(below, 0.1 * placed.size + placed.drop);
    }
    for (const PlacedRule& rule : set.rules)
        above = std::max(above, -rule.points.boundingRect().top());
    return {above, below};
}

double widthOf(const Text& text, const Font& font) {
    return typeset(text, font).width;
}

Text elided(Text text, const Font& font, double width) {
    if (widthOf(text, font) <= width + 1e-6)
        return text;
    const std::vector<Run> characters = charactersOf(text);
    return textOf(characters, 0, fittingEnd(characters, 0, characters.size(), font, width - font.size)) + plain("…");
}

std::vector<Text> wrapped(const Text& text, const Font& font, double width) {
    if (!text.isEmpty() && !text.flat().contains('\n') && widthOf(text, font) <= width) // Far quicker.
        return {text};
    const std::vector<Run> characters = charactersOf(text);
    std::vector<Text> lines;
    for (std::size_t from = 0; from < characters.size();) {
        std::size_t limit = from;
        while (limit < characters.size() && characters[limit].text != "\n")
            ++limit;
        const std::size_t end = std::min(limit, std::max(from + 1, fittingEnd(characters, from, limit, font, width)));
        std::size_t space = end;
        if (end < limit) {
            while (space > from && !breaksAt(characters, space))
                --space;
        }
        if (end < limit && space == from) { // One word fills the line.
            lines.push_back(textOf(characters, from, end));
            from = end;
        } else {
            lines.push_back(textOf(characters, from, space));
            from = space + 1;
        }
    }
    return lines;
}

void addBundledFonts() {
    for (const char* folder : {"/fonts", "/../Resources/fonts"}) {
        for (const QFileInfo& font : QDir(QCoreApplication::applicationDirPath() + folder).entryInfoList({"*.ttf"}))
            QFontDatabase::addApplicationFont(font.absoluteFilePath());
    }
}

} // namespace qbqo

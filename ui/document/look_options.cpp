#include "look_options.h"

#include "core/construction/recipe.h"
#include "core/support/text.h"
#include "core/weights/ensemble.h"
#include "ui/compare/measures.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"
#include "ui/views/view.h"

namespace qbqo {
namespace {

template <class Value>
using Names = QList<std::pair<QString, Value>>;

template <class Value>
Value& memberOf(Look& look, Value Look::*member) {
    return look.*member;
}

template <class Value>
Value& memberOf(Look& look, Value Place::*member) {
    return look.place.*member;
}

template <class Member, class Parse, class Write>
LookOption typedOption(LookOption option, Member member, Parse parse, Write write) {
    option.get = [=](Look look) { return write(memberOf(look, member)); };
    option.set = [=](Look& look, const QString& text) { memberOf(look, member) = parse(text); };
    return option;
}

/// The help gains the list of names.
template <class Value, class Owner>
LookOption choiceOption(LookOption option, Value Owner::*member, const Names<Value>& names) {
    for (const auto& named : names)
        option.choices << named.first;
    option.help.replace("%1", option.choices.join(", "));
    return typedOption(
        option, member,
        [=](const QString& text) { return names[parseChoice(text, option.choices, option.name)].second; },
        [=](Value value) { return std::ranges::find(names, value, &std::pair<QString, Value>::second)->first; });
}

constexpr auto numberText = [](const auto& value) { return value ? QString::number(*value) : QString(); };
constexpr auto openText = [](const auto& value) { return value ? textOf(*value) : QString(); };

template <class Owner>
LookOption countOption(const LookOption& option, std::optional<int> Owner::*member, int least, int most) {
    const auto parse = [=, name = option.name.toStdString()](const QString& text) {
        return static_cast<int>(parseWholeNumber(text.toStdString(), least, most, name));
    };
    return typedOption(option, member, parse, numberText);
}

LookOption sizeBound(LookOption option) {
    option.dependsOnSize = true;
    return option;
}

LookOption viewOption() {
    Names<View> names;
    for (const ViewKind& kind : viewTable())
        names.append({kind.name, kind.id});
    return choiceOption({"view", tr("View"), "V", tr("%1 (pair).")}, &Place::view, names);
}

LookOption loupeOption() {
    LookOption option{"loupe", tr("Loupe"), "ROW,COLUMN,SIZE",
                      tr("An inset of these cells (chosen when cells are too small)."), 2};
    option.get = [](const Look& look) { return look.allowsLoupe ? openText(look.place.loupe) : "none"; };
    option.set = [](Look& look, const QString& text) {
        look.allowsLoupe = text.trimmed().toLower() != "none";
        look.place.loupe = look.allowsLoupe ? std::optional(parseRegion(text, "loupe")) : std::nullopt;
    };
    return option;
}

LookOption measureOption() {
    LookOption option{"measure", tr("Measures"), "M,M,...",
                      tr("What a sweep plots, with commas: %1 (mean).").arg(measureNames().join(", ")), 3};
    return typedOption(option, &Place::measures, parseMeasures,
                       [](const QStringList& names) { return names.join(','); });
}

LookOption scaleOption(const QString& name, const QString& title, Scale Place::*member) {
    return choiceOption<Scale>({name, title, "S", tr("The scale of that axis of a chart: %1 (auto)."), 4}, member,
                               {{"auto", Scale::Auto}, {"linear", Scale::Linear}, {"log", Scale::Log}});
}

std::vector<LookOption> placeOptions() {
    return {
        viewOption(),
        countOption({"after", tr("After round"), "ROUND", tr("The state after this round (the last).")}, &Place::after,
                    0, maxRounds),
        countOption({"ensemble", tr("Seeds"), "SEEDS",
                     tr("Pool the weights, or average the measures, of this many seeds, up to 100000.")},
                    &Place::ensemble, 1, maxEnsembleSeeds),
        sizeBound(countOption({"column", tr("Column"), "J", tr("The column to highlight (0 in a step)."), 2},
                              &Place::column, 0, maxSize - 1)),
        choiceOption<Stage>({"stage", tr("Stage"), "NAME", tr("A step's stage: %1 (combine)."), 2}, &Place::stage,
                            {{"permutation", Stage::Permutation},
                             {"rectangle", Stage::Rectangle},
                             {"incidence", Stage::Incidence},
                             {"combine", Stage::Combine},
                             {"values", Stage::Values},
                             {"transpose", Stage::Transpose},
                             {"inverse", Stage::InverseValues},
                             {"multiply", Stage::Multiply}}),
        choiceOption<Stride>(
            {"step-by", tr("Step by"), "UNIT", tr("%1 (round). By column, a step hides the columns to come."), 2},
            &Place::stride, {{"round", Stride::Round}, {"stage", Stride::Stage}, {"column", Stride::Column}}),
        sizeBound(typedOption(
            {"cell", tr("Entry"), "ROW,COLUMN", tr("The entry of the product to take apart (0,0)."), 2}, &Place::cell,
            [](const QString& text) { return parseCell(text, "cell"); }, openText)),
        sizeBound(typedOption(
            {"region", tr("Region"), "ROW,COLUMN,SIZE", tr("Only this square of P, as true cells."), 2}, &Place::region,
            [](const QString& text) { return parseRegion(text, "region"); }, openText)),
        sizeBound(loupeOption()),
        sizeBound(typedOption(
            {"mark", tr("Marked"), "WEIGHTS", tr("Tint lines by weight, such as rows:5 or columns:121-125."), 2},
            &Place::marked, parseWeightRange, openText)),
        choiceOption<bool>({"compare", tr("Compare with"), "LAW", tr("Another law over the histograms: %1 (none)."), 2},
                           &Place::withUniformLaw, {{"none", false}, {"uniform", true}}),
        choiceOption<FieldTopic>(
            {"topic", tr("Topic"), "NAME", tr("What to show of the field: %1 (arithmetic)."), 2}, &Place::topic,
            {{"arithmetic", FieldTopic::Arithmetic}, {"inverse", FieldTopic::Inverse}, {"tables", FieldTopic::Tables}}),
        choiceOption<Operands>(
            {"operands", tr("Operands"), "PAIR", tr("The elements to add and multiply: %1 (a:b)."), 2},
            &Place::operands,
            {{"a:b", Operands::AB},
             {"a:c", Operands::AC},
             {"a:d", Operands::AD},
             {"b:c", Operands::BC},
             {"b:d", Operands::BD},
             {"ac:bd", Operands::AcBd},
             {"ad:bc", Operands::AdBc}}),
        sizeBound(typedOption({"vector", tr("Ones at"), "LIST",
                               tr("The ones of the vector to trail, such as 0,3,17 (the worst found)."), 2},
                              &Place::vector, parseOnes,
                              [](const std::vector<int>& ones) { return qs(joined(ones, ",")); })),
        measureOption(),
        choiceOption<bool>({"blocks", tr("Blocks"), {}, tr("Colour a step's rectangle and its M by block."), 3},
                           &Place::showsBlocks, {{"no", false}, {"yes", true}}),
        scaleOption("x-scale", tr("X scale"), &Place::xScale),
        scaleOption("y-scale", tr("Y scale"), &Place::yScale),
        typedOption({"at", tr("Moment"), "T", tr("A step partway through its motion, from 0 to 1 (1)."), 4}, &Place::at,
                    parseShareOfMotion, [](double share) { return QString::number(share); }),
        choiceOption<bool>({"algorithm", tr("Algorithm"), {}, tr("Set the algorithm beside a step or the film."), 4},
                           &Place::showsAlgorithm, {{"no", false}, {"yes", true}}),
        choiceOption<Reason>(
            {"reason", tr("Reason"), "NAME", tr("A proof in place of an entry's terms: %1 (none)."), 4}, &Place::reason,
            {{"none", Reason::None},
             {"blocks", Reason::Blocks},
             {"product", Reason::Product},
             {"counts", Reason::Counts}}),
    };
}

std::vector<LookOption> styleOptions() {
    const auto aspectText = [](const std::optional<QSize>& aspect) {
        return aspect ? QString("%1:%2").arg(aspect->width()).arg(aspect->height()) : QString();
    };
    return {
        typedOption({"width", tr("Width"), "W", tr("Such as 88.9mm, 3.5in, 252pt or 1024px (182mm).")}, &Look::width,
                    parseWidth, [](const Length& width) { return width.text(); }),
        typedOption({"aspect", tr("Shape"), "W:H", tr("A fixed shape, such as 16:9 (auto: as tall as needed)."), 2},
                    &Look::aspect, parseAspect, aspectText),
        countOption({"dpi", tr("Resolution"), "DPI",
                     tr("The resolution (600; 150 for GIF; 110 for a film; 96 for a width in px).")},
                    &Look::dpi, 30, 4800),
        typedOption({"font", tr("Font"), "FAMILY", tr("serif, sans, or an installed family (serif)."), 2}, &Look::font,
                    parseFont, std::identity()),
        typedOption({"font-size", tr("Font size"), "PT", tr("In points (8 in one column, 9 across two).")},
                    &Look::fontSize, parseFontSize, numberText),
        typedOption(
            {"palette", tr("Palette"), "P", tr("paper, colorblind, gray, or four colours with commas (paper).")},
            &Look::palette, parsePalette, [](const Palette& colours) { return textOf(colours); }),
        choiceOption<Shading>({"shading", tr("Shading"), "S", tr("How density becomes shade: %1 (auto)."), 2},
                              &Look::shading,
                              {{"auto", Shading::Auto}, {"linear", Shading::Linear}, {"log", Shading::Log}}),
        choiceOption<Notation>({"notation", tr("Notation"), "N", tr("%1 (integer).")}, &Look::notation,
                               {{"integer", Notation::Integer},
                                {"hex", Notation::Hex},
                                {"binary", Notation::Binary},
                                {"polynomial", Notation::Terms},
                                {"power", Notation::Power}}),
        countOption({"across", tr("Panels across"), "COUNT", tr("The panels in each row of a comparison."), 3},
                    &Look::across, 1, maxBoxes),
    };
}

LookOption wordsOption(const LookOption& option, QString Look::*member) {
    return typedOption(
        option, member, [name = option.name.toStdString()](const QString& text) { return parsePlainText(text, name); },
        std::identity());
}

LookOption rangeOption(const QString& name, const QString& title, std::optional<AxisRange> Look::*member) {
    return typedOption(
        {name, title, "LOW..HIGH", tr("Fixes that axis of a chart."), 3}, member,
        [name](const QString& text) { return parseAxisRange(text, name.toStdString()); }, openText);
}

std::vector<LookOption> authorsOptions() {
    const auto parseTitles = [](const QString& text) {
        return text.isEmpty() ? QStringList() : parsePlainText(text, "title").split('\n');
    };
    return {
        wordsOption({"caption", tr("Caption"), "TEXT", tr("Plain text to set under the figure.")}, &Look::caption),
        typedOption({.name = "title",
                     .title = tr("Panel titles"),
                     .valueName = "TEXT",
                     .help = tr("Replaces a panel's title. Give it once a panel."),
                     .since = 3,
                     .isRepeated = true},
                    &Look::titles, parseTitles, [](const QStringList& titles) { return titles.join('\n'); }),
        wordsOption({"x-label", tr("X label"), "TEXT", tr("Replaces the words under a chart."), 3}, &Look::xLabel),
        wordsOption({"y-label", tr("Y label"), "TEXT", tr("Replaces the words beside a chart."), 3}, &Look::yLabel),
        rangeOption("x-range", tr("X range"), &Look::xRange),
        rangeOption("y-range", tr("Y range"), &Look::yRange),
        choiceOption<bool>(
            {"math", tr("Mathematics"), {}, tr("Sets $P_{a,b}^{-1}$ and $\\alpha$ in your words as mathematics."), 3},
            &Look::setsMathematics, {{"no", false}, {"yes", true}}),
    };
}

} // namespace

const std::vector<LookOption>& lookOptionTable() {
    static const std::vector<LookOption> table = [] {
        std::vector<LookOption> rows = placeOptions();
        std::ranges::copy(styleOptions(), std::back_inserter(rows));
        std::ranges::copy(authorsOptions(), std::back_inserter(rows));
        return rows;
    }();
    return table;
}

const std::vector<LookOption>& placeOptionTable() {
    static const std::vector<LookOption> table = placeOptions();
    return table;
}

const LookOption& lookOptionNamed(const QString& name) {
    const auto& table = lookOptionTable();
    return table.at(std::ranges::find(table, name, &LookOption::name) - table.begin());
}

Place placeForAnotherSize(const Place& place) {
    const Look before = Look().showing(place);
    Look after;
    for (const LookOption& option : placeOptionTable()) {
        if (!option.dependsOnSize && !option.isDefaultIn(before))
            option.set(after, option.get(before));
    }
    return after.place;
}

void setOption(Look& look, const QString& name, const QString& text) {
    lookOptionNamed(name).set(look, text);
}

QString optionText(const Look& look, const QString& name) {
    return lookOptionNamed(name).get(look);
}

Look Preset::appliedTo(Look look) const {
    look.width = parseWidth(width);
    look.aspect = parseAspect(aspect);
    look.font = font;
    look.fontSize = fontSize;
    look.dpi = dpi;
    look.parts.notes = keepsNotes;
    return look;
}

const std::vector<Preset>& presetTable() {
    // IEEE's own widths are 88.9 and 182 mm, but its LaTeX class is a little narrower. PLOS wants no text under 8 pt,
    // and indices are four fifths of the font size.
    static const std::vector<Preset> table{
        {"ieee", tr("IEEE, one column"), "88.5mm", "serif", 8, 600},
        {"ieee-wide", tr("IEEE, two columns"), "181mm", "serif", 9, 600},
        {"springer", tr("Springer, one column"), "84mm", "sans", 8, 600},
        {"springer-wide", tr("Springer, two columns"), "174mm", "sans", 9, 600},
        {"lncs", tr("Springer LNCS"), "122mm", "serif", 8, 600},
        {"acm", tr("ACM, one column"), "84.7mm", "serif", 8, 600},
        {"acm-wide", tr("ACM, two columns"), "177.8mm", "serif", 9, 600},
        {"plos", tr("PLOS"), "190.5mm", "sans", 10, 600},
        {"slide", tr("Slide, 16:9"), "960pt", "sans", 18, 144, "16:9", true},
    };
    return table;
}

const Preset& presetNamed(const QString& name) {
    QStringList names;
    for (const Preset& preset : presetTable())
        names << preset.name;
    return presetTable()[parseChoice(name, names, "preset")];
}

} // namespace qbqo

#include "column_sum.h"

#include "rectangle_strip.h"
#include "round_words.h"
#include "ui/model/markup.h"
#include "ui/model/strings.h"

#include <cassert>
#include <numeric>

namespace qbqo {
namespace {

constexpr int allRowsUpTo = 32;

bool holds(const std::vector<int>& sorted, int row) {
    return std::ranges::binary_search(sorted, row);
}

Text sourceLabel(Prime p, const Moment& moment, const ColumnStep& step, int source) {
    if (source == rowsLeftOut)
        return plain("…");
    const QString name = productMarkup(moment.round - 1, step.members[source]);
    if (source == 0)
        return math(name);
    return math(sumSign(p) + ' ' + name);
}

StripCell sourceCell(const ColumnStep& step, int source, int row, const Style& style) {
    if (source == rowsLeftOut)
        return {plain("…")};
    if (!holds(step.sources[source], row))
        return {{}, style.ink.wash};
    if (!style.concealed && oneCancels(step, source, row))
        return {.text = plain(1), .fill = style.ink.wash, .crossed = true};
    return {plain(1), style.ink.source};
}

StripCell resultCell(const ColumnStep& step, int row, const Style& style) {
    if (style.concealed)
        return {plain("?"), style.ink.wash};
    if (holds(step.result, row))
        return {plain(1), style.ink.selected};
    return {{}, blend(style.ink.wash, style.ink.selected, 0.18)};
}

/// Each of these rows of the matrix is a column of the strip.
Strip sumStrip(const std::vector<int>& rows, const QString& title, Prime p, const Moment& moment,
               const ColumnStep& step, const Style& style) {
    assert(!rows.empty());
    constexpr std::size_t farthestInView = 40;
    std::vector<int> sources = shownRows(static_cast<int>(step.members.size()));
    if (step.members.size() > step.sources.size())
        sources.pop_back();

    Strip strip{.title = plain(title.arg(moment.column)),
                .columns = static_cast<int>(rows.size()),
                .widest = plain(rows[std::min(farthestInView, rows.size() - 1)]),
                .columnLabel = [rows](int column) { return plain(rows[column]); }};
    for (const int source : sources)
        strip.rowLabels.push_back(sourceLabel(p, moment, step, source));
    strip.rowLabels.push_back(math("= " + productMarkup(moment.round, moment.column)));
    strip.cell = [rows, sources, &step, &style](int index, int column) {
        if (index == std::ssize(sources))
            return resultCell(step, rows[column], style);
        return sourceCell(step, sources[index], rows[column], style);
    };
    return strip;
}

} // namespace

// Ones cancel in pairs; where an odd number meet, the first is the one left over.
bool oneCancels(const ColumnStep& step, int source, int row) {
    return !holds(step.result, row) || std::any_of(step.sources.begin(), step.sources.begin() + source,
                                                   [&](const auto& earlier) { return holds(earlier, row); });
}

// Rows of zeros are left out when the whole column would not fit, so that they never push the ones out of view.
void drawColumnSum(Scene& scene, const Blueprint& blueprint, const Moment& moment, const ColumnStep& step,
                   const QRectF& area, const Style& style) {
    QString title = tr("Column %1, on its side: ones cancel in pairs");
    QString shortenedTitle = tr("Column %1, at the rows with a one: pairs cancel");
    if (blueprint.p != 2) {
        title = tr("Column %1, on its side: no two ones meet");
        shortenedTitle = tr("Column %1, at the rows with a one");
    }
    std::vector<int> rows(std::min(blueprint.n, allRowsUpTo));
    std::iota(rows.begin(), rows.end(), 0);
    Strip strip = sumStrip(rows, title, blueprint.p, moment, step, style);
    if (blueprint.n > allRowsUpTo || !showsEveryColumn(strip, area.width(), style)) {
        rows.clear();
        std::ranges::set_union(step.result, step.cancelled, std::back_inserter(rows));
        strip = sumStrip(rows, shortenedTitle, blueprint.p, moment, step, style);
    }
    drawStrip(scene, strip, area, style);
}

} // namespace qbqo

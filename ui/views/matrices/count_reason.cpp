// Why the same terms are always left: two rows of P, with their places sorted by the term that each gives.

#include "reasons.h"
#include "ui/model/strings.h"
#include "ui/scene/heading.h"
#include "ui/scene/tile.h"

namespace qbqo {
namespace {

/// Beyond so many places, each kind of place is one tile.
constexpr int mostPlacesAsTiles = 24;

/// The places at which the two rows hold the same pair of bits.
struct PlaceKind {
    QString term;
    int firstBit = 0;
    int secondBit = 0;
    int count = 0;
    double left = 0;
    double right = 0;
};

/// In this order the ones of each row lie side by side.
using PlaceKinds = std::array<PlaceKind, 4>;

PlaceKinds layOutKinds(const PairCounts& counts, int n, const QRectF& band, double gap) {
    PlaceKinds kinds{PlaceKind{"$bc$", 1, 0, counts.bc}, PlaceKind{"$bd$", 1, 1, counts.bd},
                     PlaceKind{"$ad$", 0, 1, counts.ad}, PlaceKind{"$ac$", 0, 0, counts.ac}};
    const auto present = static_cast<int>(std::ssize(kinds) - std::ranges::count(kinds, 0, &PlaceKind::count));
    const double room = band.width() - (present - 1) * gap;
    double x = band.left();
    for (PlaceKind& kind : kinds) {
        kind.left = kind.right = x;
        if (kind.count == 0)
            continue;
        kind.right += n <= mostPlacesAsTiles ? room * kind.count / n : room / present;
        x = kind.right + gap;
    }
    return kinds;
}

QString parityOf(int count) {
    return count % 2 == 1 ? tr("odd") : tr("even");
}

/// The two bits, in the first two rows of the band, and the term in a row of its own.
void drawPlaces(Scene& scene, const PlaceKind& kind, int n, const std::array<double, 3>& tops, double height,
                const Style& style) {
    const int tiles = n <= mostPlacesAsTiles ? kind.count : std::min(kind.count, 1);
    const auto faceOfBit = [&](int bit) { return TileFace{plain(bit), bit == 1 ? style.ink.one : style.ink.wash}; };
    for (int index = 0; index < tiles; ++index) {
        const double width = (kind.right - kind.left) / tiles;
        TileFace term{math(kind.term), style.ink.wash};
        if (n > mostPlacesAsTiles)
            term.text = plain(QString("%1 × ").arg(kind.count)) + term.text;
        else if (!style.concealed && index >= kind.count % 2)
            term.crossed = true;
        if (!style.concealed && index < kind.count % 2)
            term.fill = style.ink.selected;
        const std::array faces{faceOfBit(kind.firstBit), faceOfBit(kind.secondBit), term};
        const double size = std::min({1.2 * style.font.size, 0.6 * height, 0.6 * width});
        for (std::size_t row = 0; row < faces.size(); ++row)
            drawTile(scene, faces[row], {{kind.left + index * width, tops[row], width, height}, size}, style);
    }
}

/// Over or under the two kinds of place that hold a row's ones.
void bracketOnes(Scene& scene, const PlaceKind& one, const PlaceKind& next, double y, double reach,
                 const Style& style) {
    const int ones = one.count + next.count;
    if (ones == 0)
        return;
    const double right = next.count > 0 ? next.right : one.right;
    drawBracket(scene, one.left, right, y, reach, style.ink.text, style);
    scene.write(plain(tr("ones: %1, %2").arg(ones).arg(parityOf(ones))), {(one.left + right) / 2, y - 2 * reach},
                style.font, style.ink.text, Align::Centre);
}

/// For each term: where it comes from, its count, and what is left of it.
std::vector<std::array<QString, 3>> countingOf(const PairCounts& counts, Cell rows, int n) {
    const auto line = [](const QString& where, const QString& sum, int count) {
        const QString outcome = count % 2 == 1 ? tr("odd: one is left") : tr("even: all cancel");
        return std::array{where, sum + QString::number(count), outcome};
    };
    const auto unshared = [&](const QString& term, int row, int count) {
        return line(tr("%1: the other ones of row %2").arg(term).arg(row),
                    QString("%1 − %2 = ").arg(count + counts.bd).arg(counts.bd), count);
    };
    if (rows.row == rows.column)
        return {line(tr("$bd$: the ones of row %1").arg(rows.row), {}, counts.bd),
                line(tr("$ac$: the rest of the $n$ places"), QString("%1 − %2 = ").arg(n).arg(counts.bd), counts.ac)};
    return {line(tr("$bd$: the ones that the rows share"), {}, counts.bd), unshared("$bc$", rows.row, counts.bc),
            unshared("$ad$", rows.column, counts.ad),
            line(tr("$ac$: the rest of the $n$ places"),
                 QString("%1 − %2 − %3 − %4 = ").arg(n).arg(counts.bd).arg(counts.bc).arg(counts.ad), counts.ac)};
}

void drawCounting(Scene& scene, const std::vector<std::array<QString, 3>>& lines, const QRectF& area,
                  const Style& style) {
    constexpr double gapEms = 1.6;
    std::array<double, 3> widths{};
    for (const auto& line : lines) {
        for (std::size_t i = 0; i < line.size(); ++i)
            widths[i] = std::max(widths[i], widthOf(math(line[i]), style.font) + gapEms * style.font.size);
    }
    const double whole = widths[0] + widths[1] + widths[2];
    const double pitch = std::min(2 * style.font.size, area.height() / 4);
    const double scale = std::min({1.2, area.width() / whole, pitch / style.lineHeight()});
    const Font font = style.font.scaled(scale);
    const double left = area.center().x() - scale * whole / 2;
    const double outcomes = left + scale * (widths[0] + widths[1]);
    double y = area.top() + pitch / 2;
    for (const auto& [where, sum, outcome] : lines) {
        const QString count = style.concealed ? "?" : sum;
        const QString result = style.concealed ? QString() : outcome;
        scene.label(math(where), {left, y}, font, style.ink.text);
        scene.label(math(count), {outcomes - gapEms * font.size, y}, font, style.ink.text, Align::Right);
        scene.label(math(result), {outcomes, y}, font, style.ink.text);
        scene.describe(joinedTexts({math(where), math(count), math(result)}, ", "));
        y += pitch;
    }
}

} // namespace

void drawCountReason(Scene& scene, const Snapshot& snapshot, Cell rows, QRectF area, const Style& style) {
    constexpr double bracketEms = 2.2;
    constexpr double tallestTileEms = 2.6;
    const double em = style.font.size;
    const int n = snapshot.size();
    const PairCounts counts = countPairs(snapshot.construction->bits(), rows);
    drawHeading(
        scene,
        math(tr("Rows %1 and %2 of $P$, with their $n$ = %3 places sorted").arg(rows.row).arg(rows.column).arg(n)),
        area, style);

    const std::array labels{plain(tr("row %1").arg(rows.row)), plain(tr("row %1").arg(rows.column)), plain(tr("term"))};
    const double gutter = std::max(widthOf(labels[0], style.font), widthOf(labels[1], style.font)) + em / 2;
    const double height = std::clamp((0.62 * area.height() - 2 * bracketEms * em) / 3, em / 2, tallestTileEms * em);
    const double width = std::min(area.width() - gutter, 4 * em * std::min(n, mostPlacesAsTiles));
    const double spare = std::max(0.0, area.height() - 3 * height - (2 * bracketEms + 9) * em);
    const QRectF band(area.center().x() - (width - gutter) / 2, area.top() + spare / 2 + bracketEms * em, width,
                      height);
    const std::array tops{band.top(), band.bottom(), band.bottom() + height + bracketEms * em};
    for (std::size_t row = 0; row < labels.size(); ++row)
        scene.label(labels[row], {band.left() - em / 2, tops[row] + height / 2}, style.font, style.ink.faint,
                    Align::Right);

    const PlaceKinds kinds = layOutKinds(counts, n, band, em / 2);
    for (const PlaceKind& kind : kinds)
        drawPlaces(scene, kind, n, tops, height, style);
    bracketOnes(scene, kinds[0], kinds[1], tops[0] - 0.55 * em, 0.4 * em, style);
    bracketOnes(scene, kinds[1], kinds[2], tops[1] + height + 0.55 * em, -0.4 * em, style);
    area.setTop(tops[2] + height + em);
    drawCounting(scene, countingOf(counts, rows, n), area, style);
}

} // namespace qbqo

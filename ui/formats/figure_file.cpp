#include "figure_file.h"

#include "figure_notes.h"
#include "metadata.h"
#include "ui/model/strings.h"
#include "ui/views/comparison/comparison_scene.h"
#include "ui/views/comparison/whole_picture.h"
#include "ui/views/figure.h"
#include "ui/views/rounds/algorithm.h"
#include "ui/views/rounds/round_scene.h"

#include <QFontDatabase>

namespace qbqo {
namespace {

constexpr int filmDpi = 110; ///< Unless one is asked for. It keeps the paper's example under 5 MB.
constexpr int maxPixelSide = 16384;
constexpr qint64 maxPixels = qint64{8192} * 8192;

void checkPixels(QSize pixels) {
    if (std::max(pixels.width(), pixels.height()) > maxPixelSide ||
        qint64{pixels.width()} * pixels.height() > maxPixels)
        refuseFormat(tr("The image would be at least %1 × %2 pixels; the limit is %3 a side and 8192 × 8192 in all. "
                        "Choose a smaller width or resolution, or PDF.")
                         .arg(pixels.width())
                         .arg(pixels.height())
                         .arg(maxPixelSide));
}

// Qt would put another font in its place without a word.
void checkFont(const Look& look) {
    constexpr qsizetype mostListed = 40;
    if (look.font == "serif" || look.font == "sans" || look.bare)
        return;
    QStringList families = QFontDatabase::families();
    families.removeIf([](const QString& family) { return !QFontDatabase::isSmoothlyScalable(family); });
    const auto isMeant = [&](const QString& family) { // Qt adds the foundry, as in "Nimbus Roman [urw]".
        return QStringList{family, family.section(" [", 0, 0)}.contains(look.font, Qt::CaseInsensitive);
    };
    if (std::ranges::any_of(families, isMeant))
        return;
    refuseInput(tr("The font %1 is not installed. Choose serif, sans, or one of: %2%3")
                    .arg(quotedText(look.font), families.mid(0, mostListed).join(", "),
                         families.size() > mostListed ? ", …" : "."),
                "font");
}

void layOutWhole(Figure& figure, Snapshot source, double pixel) {
    const Look& look = figure.look;
    figure.source = std::move(source);
    figure.pages = layOutFigure(figure.source, look, pixel);
    if (figure.format->medium != Medium::Numbers)
        return;
    const ViewRequest request{figure.source, look, printStyle(look, 0), {}};
    figure.charts = viewKind(look.place.view).charts(request);
    for (Chart& chart : figure.charts)
        chart.tags = tagsOf(caveatsOf(request));
}

Scene comparedPage(ComputedMembers& computed, const Look& look, double pixel, DrawnComparison& drawn,
                   const Progress& progress, const std::optional<BoxLayout>& layout = {}) {
    const Style style = printStyle(look, pixel);
    return pageWith(look, style, [&](Scene& scene, const QRectF& area) {
        const auto drawBoxes = [&](const QRectF& room) {
            drawn = drawComparison(scene, computed, look, style, room, progress, layout);
            return drawn.bottom;
        };
        if (!look.place.showsAlgorithm || !usesOption(viewKind(look.place.view), "algorithm"))
            return drawBoxes(area);
        const int rounds = computed.mostRounds();
        const AlgorithmSubject subject(computed.members);
        return drawWithAlgorithm(scene, subject, stepStateOf(look.place, rounds), rounds, area, style, drawBoxes);
    });
}

void layOutCompared(Figure& figure, const Contents& contents, const std::vector<Snapshot>& known, double pixel,
                    const Progress& progress) {
    ComputedMembers computed =
        checkedComputedMembers(contents.recipe, contents.comparison, figure.look, known, progress.part(0, 0.1));
    const bool isCropped = figure.look.place.region && usesOption(viewKind(figure.look.place.view), "region");
    if (isCropped && computed.differInSize())
        figure.notes.push_back(tr("These matrices differ in size, and the region takes the same number of rows and "
                                  "columns from each, not the same share. Leave the region out to show them whole.")
                                   .toStdString());
    std::vector<Look> pages{figure.look};
    if (viewKind(figure.look.place.view).isPaged) {
        pages.assign(figure.look.place.after.value_or(computed.mostRounds()), figure.look);
        for (int page = 0; page < std::ssize(pages); ++page)
            pages[page].place.after = page + 1;
    }
    figure.source = {.recipe = contents.recipe, .verified = true};
    figure.boxes = static_cast<int>(computed.members.size());
    for (const Look& look : pages) {
        const Progress share =
            progress.part(0.1, 1).step(static_cast<int>(figure.pages.size()), static_cast<int>(pages.size()));
        DrawnComparison drawn;
        figure.pages.push_back(comparedPage(computed, look, pixel, drawn, share));
        figure.charts = std::move(drawn.charts);
        figure.isBrief = figure.isBrief || drawn.layout.isBrief;
    }
}

/// The frames of a comparison's film all take the layout of its fullest step, so that the boxes stay still.
void prepareComparedFilm(Figure& figure, const Contents& contents, const std::vector<Snapshot>& known, double pixel,
                         const Progress& progress) {
    const Look& look = figure.look;
    ComputedMembers computed =
        checkedComputedMembers(contents.recipe, contents.comparison, look, known, progress.part(0, 0.1));
    if (computed.rebuildsMatrices())
        refuseView(tr("A film compares matrices of up to n = %1. Choose smaller ones, or make a film of each.")
                       .arg(largestKeptSize));
    const Shape shape = computed.members.front().recipe.blueprint.shape();
    figure.shots = viewKind(look.place.view).shots(shape, computed.mostRounds(), look.place);
    figure.source = {.recipe = contents.recipe, .verified = true};
    figure.boxes = static_cast<int>(computed.members.size());
    Place fullest = figure.shots.front().place;
    fullest.stage = Stage::Combine;
    fullest.at = 1;
    DrawnComparison drawn;
    std::ignore = comparedPage(computed, look.showing(fullest), pixel, drawn, progress.part(0.1, 1));
    figure.isBrief = drawn.layout.isBrief;
    figure.drawShot = [computed, look, pixel, layout = drawn.layout](const Place& place) {
        ComputedMembers own = computed; // Drawing writes to them.
        DrawnComparison unused;
        return comparedPage(own, look.showing(place), pixel, unused, {}, layout);
    };
}

void layOutFilm(Figure& figure, const Contents& contents, const std::vector<Snapshot>& known, double pixel,
                const Progress& progress) {
    const Look& look = figure.look;
    if (contents.comparison.isEmpty()) {
        const Blueprint& blueprint = contents.recipe.blueprint;
        checkPlace(contents.recipe, look.place);
        figure.shots = viewKind(look.place.view).shots(blueprint.shape(), blueprint.rounds, look.place);
        figure.source =
            snapshotFor(contents.recipe, look, known.empty() ? Snapshot() : known.front(), progress.part(0, 0.6));
        figure.drawShot = [source = figure.source, look, pixel](const Place& place) {
            return layOutFigure(source, look.showing(place), pixel).front();
        };
    } else {
        prepareComparedFilm(figure, contents, known, pixel, progress.part(0, 0.6));
    }
    for (const Shot& shot : figure.shots) {
        progress.report(1);
        if (shot.place.at == 1)
            figure.pages.push_back(figure.drawShot(shot.place));
    }
}

} // namespace

Figure prepareFigure(const Contents& contents, const FigureFormat& format, const std::vector<Snapshot>& known,
                     const Progress& progress) {
    if (const QString mismatch = mismatchOf(format, viewKind(contents.look.place.view)); !mismatch.isEmpty())
        refuseFormat(mismatch);
    checkFont(contents.look);
    checkWords(contents.comparison.labels, contents.look);
    if (format.checkRequest)
        format.checkRequest(contents);

    Figure figure{.format = &format, .look = contents.look};
    Look& look = figure.look;
    const bool isFilm = static_cast<bool>(viewKind(look.place.view).shots);
    look.dpi = look.dpi.value_or(std::min(isFilm ? filmDpi : format.mostDefaultDpi, look.resolution()));
    if (format.animates && viewKind(look.place.view).animates)
        look.place.view = View::Slides;
    if (format.medium == Medium::Numbers) // A logarithmic axis would lose the zeros.
        look.place.xScale = look.place.yScale = Scale::Auto;
    const bool isRaster = format.medium == Medium::Pixels;
    if (isRaster)
        checkPixels({qRound(look.widthInPoints() * figure.dpi() / pointsPerInch), 1});

    const Snapshot own = known.empty() ? Snapshot() : known.front();
    const double pixel = isRaster ? pointsPerInch / figure.dpi() : 0;
    if (isFilm)
        layOutFilm(figure, contents, known, pixel, progress);
    else if (std::optional<Snapshot> whole = wholePictureOf(contents.recipe, contents.comparison, look, own, progress))
        layOutWhole(figure, std::move(*whole), pixel);
    else
        layOutCompared(figure, contents, known, pixel, progress);
    if (isRaster)
        checkPixels(figure.pixels());
    if (format.checkPages)
        format.checkPages(figure);
    if (format.medium != Medium::Numbers)
        std::ranges::copy(notesOn(figure), std::back_inserter(figure.notes));
    const bool isSweep = look.place.view == View::Sweep;
    if (const QString problem = whyLabelsDoNotFit(contents.recipe, contents.comparison, isSweep); !problem.isEmpty())
        figure.notes.push_back(tr("%1 Your names are left out.").arg(problem).toStdString());
    figure.metadata = metadataFor(contents);
    return figure;
}

int Figure::seconds() const {
    int centiseconds = 0;
    for (const Shot& shot : shots)
        centiseconds += shot.centiseconds;
    return qRound(centiseconds / 100.0);
}

QByteArray figureBytes(const Figure& figure, const Progress& progress) {
    return figure.format->write(figure, progress);
}

} // namespace qbqo

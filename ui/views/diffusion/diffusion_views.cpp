#include "diffusion_chart.h"
#include "trail_scene.h"
#include "ui/model/diffusion_words.h"
#include "ui/model/strings.h"
#include "ui/views/shared_layouts.h"

namespace qbqo {
namespace {

void requireDiffusion(const Snapshot& snapshot) {
    if (const std::string reason = whyNoBranchNumber(*snapshot.construction); !reason.empty())
        refuseView(qs(reason));
}

void prepareDiffusion(Snapshot& snapshot, const Place&, const Progress& progress) {
    requireDiffusion(snapshot);
    snapshot.addBranch(progress.part(0, 0.5));
    snapshot.addLikely(leastLikelyRounds, progress.part(0.5, 1));
}

void prepareTrail(Snapshot& snapshot, const Place& place, const Progress& progress) {
    requireDiffusion(snapshot);
    Ones x = place.vector;
    if (x.empty()) {
        snapshot.addBranch(progress.part(0, 0.8));
        x = snapshot.branch->witness;
    }
    snapshot.addSpread(x, progress.part(0.8, 1));
}

std::vector<Chart> diffusionCharts(const ViewRequest& request) {
    return {diffusionChart(request.snapshot, request.style.ink)};
}

Drawn drawDiffusionFigure(Scene& scene, const ViewRequest& request) {
    Drawn drawn{drawChartRow(scene, diffusionCharts(request), request)};
    if (!request.style.concealed)
        drawn.remark = plain((diffusionVerdict(request.snapshot) + ' ' + remarkOnCurve(request.snapshot)).trimmed());
    return drawn;
}

Drawn drawTrailFigure(Scene& scene, const ViewRequest& request) {
    const Spread& spread = *request.snapshot.spread;
    const QRectF area = request.areaOfHeight(trailHeight(spread, request.style));
    drawTrail(scene, request.snapshot, request.place().vector.empty(), area, request.style);
    return {area.bottom()};
}

Text branchCaption(const ViewRequest& request) {
    const QString value = request.style.concealed ? "?" : boundsText(*request.snapshot.branch);
    return plain(tr("branch number %1").arg(value));
}

std::vector<Text> trailCaptions(const ViewRequest& request) {
    std::vector<Text> captions;
    if (request.style.isBrief) {
        constexpr std::size_t mostCharacters = 24;
        const Ones& own = request.place().vector; // Without the positions that this matrix lacks.
        const QString positions = qs(shortened(joined(own, ", "), mostCharacters));
        if (own.empty())
            captions.push_back(math(tr("The worst $x$ found")));
        else
            captions.push_back(math(tr("$x$ with ones at %1").arg(positions)));
        captions.push_back(plain(tr("its ones after each round, with their count")));
    }
    if (request.snapshot.branch)
        captions.push_back(branchCaption(request));
    return captions;
}

Caveats withWhatIsCounted(Caveats caveats, const Snapshot& snapshot) {
    if (snapshot.recipe.blueprint.comesFrom<ImportedBits>()) // It may be the bits of a matrix over a larger field.
        caveats.push_back(singleBitsCaveat());
    return caveats;
}

Caveats diffusionCaveats(const ViewRequest& request) {
    Caveats caveats;
    if (!request.snapshot.branch->isExact())
        caveats.push_back(
            {Caveat::Kind::Bounds, tr("bounds only"), tr("The branch number lies between its two bounds.")});
    if (request.snapshot.likely)
        caveats.push_back(likelyValueCaveat());
    return withWhatIsCounted(caveats, request.snapshot);
}

Caveats trailCaveats(const ViewRequest& request) {
    Caveats caveats;
    if (request.place().vector.empty() && !request.snapshot.branch->isExact())
        caveats.push_back({Caveat::Kind::Bounds, tr("a worse vector may exist"),
                           tr("The total of a vector's ones in and out is an upper bound on the branch number.")});
    return withWhatIsCounted(caveats, request.snapshot);
}

} // namespace

ViewKind diffusionView() {
    ViewKind kind = asChartRow({.id = View::Diffusion,
                                .name = "diffusion",
                                .title = tr("Branch number by round"),
                                .since = 2,
                                .usedOptions = {"grid"},
                                .prepare = prepareDiffusion,
                                .draw = drawDiffusionFigure,
                                .charts = diffusionCharts,
                                .units = {2.4, 1.7},
                                .caveats = diffusionCaveats,
                                .areAlike = haveOnePattern},
                               1);
    kind.captions = [ofChart = kind.captions](const ViewRequest& request) {
        std::vector<Text> captions = ofChart(request);
        captions.push_back(branchCaption(request));
        return captions;
    };
    return kind;
}

ViewKind trailView() {
    return {.id = View::Trail,
            .name = "trail",
            .title = tr("A vector's trail"),
            .since = 2,
            .usedOptions = {"vector"},
            .prepare = prepareTrail,
            .draw = drawTrailFigure,
            .units = {3.6, 3.4},
            .leastEms = {28, 18},
            .leastBriefEms = [](const Place&) { return QSizeF(14, 4); },
            .captions = trailCaptions,
            .caveats = trailCaveats,
            .areAlike = haveOnePattern};
}

} // namespace qbqo

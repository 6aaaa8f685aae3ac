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
    if (place.vector.empty())
        snapshot.addBranch(progress.part(0, 0.8));
    snapshot.addSpread(place.vector.empty() ? snapshot.branch->witness : place.vector, progress.part(0.8, 1));
}

Drawn drawTrailFigure(Scene& scene, const Subject& subject) {
    const Spread& spread = *subject.snapshot.spread;
    const QRectF area = subject.areaOfHeight(trailHeight(spread, subject.style));
    drawTrail(scene, subject.snapshot, subject.place().vector.empty(), area, subject.style);
    return {area.bottom()};
}

Text branchCaption(const Subject& subject) {
    return plain(tr("branch number %1").arg(subject.style.concealed ? "?" : boundsText(*subject.snapshot.branch)));
}

std::vector<Text> trailCaptions(const Subject& subject) {
    std::vector<Text> captions;
    if (subject.style.isBrief) {
        constexpr std::size_t mostCharacters = 24;
        const Ones& own = subject.place().vector; // Without the positions that this matrix lacks.
        const QString positions = qs(shortened(joined(own, ", "), mostCharacters));
        captions.push_back(math(own.empty() ? tr("The lightest $x$ found") : tr("$x$ with ones at %1").arg(positions)));
        captions.push_back(plain(tr("its ones after each round, with their count")));
    }
    if (subject.snapshot.branch)
        captions.push_back(branchCaption(subject));
    return captions;
}

Caveats withWhatIsCounted(Caveats caveats, const Snapshot& snapshot) {
    if (snapshot.recipe.blueprint.comesFrom<ImportedBits>()) // It may be the bits of a matrix over a larger field.
        caveats.push_back(singleBitsCaveat());
    return caveats;
}

Caveats diffusionCaveats(const Subject& subject) {
    Caveats caveats;
    if (!subject.snapshot.branch->isExact())
        caveats.push_back(
            {Caveat::Kind::Bounds, tr("bounds only"), tr("The branch number lies between its two bounds.")});
    if (subject.snapshot.likely)
        caveats.push_back(likelyValueCaveat());
    return withWhatIsCounted(caveats, subject.snapshot);
}

Caveats trailCaveats(const Subject& subject) {
    Caveats caveats;
    if (subject.place().vector.empty() && !subject.snapshot.branch->isExact())
        caveats.push_back({Caveat::Kind::Bounds, tr("a lighter vector may exist"),
                           tr("The total of a vector's ones in and out is an upper bound on the branch number.")});
    return withWhatIsCounted(caveats, subject.snapshot);
}

} // namespace

ViewKind diffusionView() {
    const auto charts = [](const Subject& subject) {
        return std::vector{diffusionChart(subject.snapshot, subject.style.ink)};
    };
    ViewKind kind = asChartRow(
        {.id = View::Diffusion,
         .name = "diffusion",
         .title = tr("Branch number by round"),
         .since = 2,
         .heeds = {"grid"},
         .prepare = prepareDiffusion,
         .draw =
             [=](Scene& scene, const Subject& subject) {
                 const Text remark =
                     subject.style.concealed
                         ? Text()
                         : plain(
                               (diffusionVerdict(subject.snapshot) + ' ' + remarkOnCurve(subject.snapshot)).trimmed());
                 return Drawn{drawChartRow(scene, charts(subject), subject), remark};
             },
         .charts = charts,
         .units = {2.4, 1.7},
         .caveats = diffusionCaveats,
         .areAlike = haveOnePattern},
        1);
    kind.captions = [ofChart = kind.captions](const Subject& subject) {
        std::vector<Text> captions = ofChart(subject);
        captions.push_back(branchCaption(subject));
        return captions;
    };
    return kind;
}

ViewKind trailView() {
    return {.id = View::Trail,
            .name = "trail",
            .title = tr("A vector's trail"),
            .since = 2,
            .heeds = {"vector"},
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

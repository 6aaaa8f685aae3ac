#include "comparison_worker.h"

#include "ui/model/strings.h"
#include "ui/views/comparison/whole_picture.h"

#include <cassert>

namespace qbqo {
namespace {

constexpr double mostCellsOnScreen = 2.0 * maxSize * maxSize;

/// What decides the work to be done, and which members are drawn at all.
Place costlyPartOf(const Place& place) {
    Place costly{.view = place.view,
                 .ensemble = place.ensemble,
                 .stage = Stage::Combine,
                 .withUniformLaw = place.withUniformLaw,
                 .topic = place.topic,
                 .vector = place.vector,
                 .measures = place.measures};
    if (viewKind(place.view).roundUse == RoundUse::StopsThere)
        costly.after = place.after;
    if (Moment{.stage = place.stage}.isClosing())
        costly.stage = Stage::Values;
    return costly;
}

void checkRoomFor(const std::vector<Member>& members) {
    if (std::ssize(members) > maxBoxes)
        refuseView(tr("There are %1 matrices to compare, and a page can show %2. Give fewer values, or choose Sweep on "
                      "the Weights page.")
                       .arg(members.size())
                       .arg(maxBoxes));
    double cells = 0;
    for (const Member& member : members)
        cells += 1.0 * member.recipe.blueprint.n * member.recipe.blueprint.n;
    if (cells > mostCellsOnScreen)
        refuseView(
            tr("These matrices are too large for the window to hold at once. Export Figure draws them one at a time."));
}

/// Returns all the members, unless it is a sweep.
std::optional<MemberGrid> getReady(ComparisonWorker::Ready& ready, const std::vector<Snapshot>& known,
                                   const Progress& progress) {
    const Look look = Look().showing(costlyPartOf(ready.place));
    std::optional<MemberGrid> grid;
    try {
        ready.whole = wholePictureOf(ready.live, ready.comparison, look, {}, progress);
        if (ready.whole)
            return std::nullopt;
        grid = memberGridOf(ready.live, ready.comparison, maxRecipes, progress.part(0, 0.05));
        const MemberGrid shown = withoutAxes(*grid, idleAxesOf(*grid, ready.place));
        checkRoomFor(shown.members);
        ready.computed = {ready.comparison, shown, ComputedMembers::Keeping::All, known};
        ready.computed.prepare(look, progress.part(0.05, 1));
    } catch (const InputError& error) {
        ready.problem = error.what();
    }
    return grid.value_or(MemberGrid());
}

} // namespace

ComparisonWorker::ComparisonWorker() {
    connect(&jobs_, &JobRunner::failed, this,
            [this](const QString& message) { take(std::make_shared<Ready>(Ready{.problem = message}), MemberGrid()); });
}

void ComparisonWorker::request(const Snapshot& live, const Comparison& comparison, const Place& place) {
    const Request request{live.recipe, comparison, costlyPartOf(place), live.branch};
    if (ready_ && costlyPartOf(ready_->place) == request.place) // It stays up while the next is made.
        ready_->place = place;
    if (std::exchange(asked_, request) == request)
        return;
    isAnswered_ = false;
    std::vector<Snapshot> known = ready_ ? ready_->computed.snapshots() : std::vector<Snapshot>();
    known.push_back(live);
    const auto work = [request, place, known](const Progress& progress) {
        const auto ready = std::make_shared<Ready>(Ready{request.recipe, request.comparison, place});
        return std::pair{ready, getReady(*ready, known, progress)};
    };
    jobs_.start(tr("Comparing"), work, [this](const auto& found) { take(found.first, found.second); });
}

void ComparisonWorker::take(const std::shared_ptr<Ready>& ready, const std::optional<MemberGrid>& grid) {
    assert(isGuiThread());
    ready_ = ready;
    ready_->serial = ++taken_;
    if (grid)
        grid_ = *grid;
    isAnswered_ = true;
    emit finished();
}

Place ComparisonWorker::drawable(const Place& place) const {
    assert(ready_ != nullptr);
    const bool isBetweenSteps = place.at < 1 && place.view == ready_->place.view; // Any step's work serves its frames.
    return isBetweenSteps || costlyPartOf(place) == costlyPartOf(ready_->place) ? place : ready_->place;
}

void ComparisonWorker::clear() {
    jobs_.cancel();
    asked_.reset();
    ready_.reset();
    grid_ = {};
    isAnswered_ = false;
}

} // namespace qbqo

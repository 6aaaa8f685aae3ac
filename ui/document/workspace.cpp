#include "workspace.h"

#include <cassert>

namespace qbqo {
namespace {

// Up to here the rounds take no time worth showing, so they arrive with the matrix and no page flickers.
constexpr int instantHistorySize = 1024;

// Memory is budgeted for two matrices past this size: the one on screen, and one that is being built or exported.
constexpr int largeSize = maxSize / 2;

} // namespace

Workspace::Workspace() : snapshot_(takeSnapshot(document_.recipe())) {
    snapshot_.addHistory();
    snapshot_.addLaws();
    connect(&document_, &Document::changed, this, &Workspace::follow);
    connect(&document_, &Document::replaced, &comparisonWorker_, &ComparisonWorker::clear);
    connect(&builder_, &JobRunner::failed, this, [this](const QString& message) {
        if (building_)
            leaveUnbuilt(message);
        else
            emit problem(message);
    });
    connect(&comparisonWorker_, &ComparisonWorker::finished, this, &Workspace::snapshotChanged);
    connect(&fileJobs_, &JobRunner::activity, this, [this] {
        if (waitsForFiles())
            build();
    });
    for (const JobRunner* runner : runners()) {
        if (runner != &builder_ && runner != &comparisonWorker_.jobs())
            connect(runner, &JobRunner::failed, this, &Workspace::problem);
    }
}

void Workspace::follow() {
    if (document_.comparison().isEmpty())
        comparisonWorker_.clear();
    const Recipe& recipe = document_.recipe();
    if (recipe.blueprint == snapshot_.recipe.blueprint) {
        if (std::exchange(building_, std::nullopt))
            builder_.cancel();
        whyUnbuilt_.clear();
        show(takeSnapshot(recipe, snapshot_));
    } else if (building_ != recipe.blueprint) {
        building_ = recipe.blueprint;
        searchJobs_.cancel();
        trailJobs_.cancel();
        const bool wasUnbuilt = !std::exchange(whyUnbuilt_, {}).isEmpty();
        build();
        if (wasUnbuilt)
            emit snapshotChanged();
    }
}

void Workspace::build() {
    const Recipe& recipe = document_.recipe();
    std::erase_if(largeOnes_, [](const auto& construction) { return construction.expired(); });
    if (recipe.blueprint.n > largeSize && largeOnes_.size() > 1 && fileJobs_.isBusy()) {
        builder_.cancel();
        return;
    }
    builder_.start(
        tr("Building"),
        [recipe, known = Snapshot{.laws = snapshot_.laws}](const Progress& progress) {
            Snapshot built = takeSnapshot(recipe, known, progress);
            if (built.size() <= instantHistorySize)
                built.addHistory(progress.part(1, 1));
            return built;
        },
        [this](const Snapshot& built) {
            building_.reset();
            lawFinder_.cancel();
            if (built.size() > largeSize)
                largeOnes_.push_back(built.construction);
            show(takeSnapshot(document_.recipe(), built));
        });
}

void Workspace::show(Snapshot snapshot) {
    assert(isGuiThread() && snapshot.construction != nullptr);
    snapshot.needs = snapshot_.needs;
    if (snapshot.construction != snapshot_.construction)
        marked_.reset();
    snapshot_ = std::move(snapshot);
    selection_ = {std::min(selection_.row, snapshot_.size() - 1), std::min(selection_.column, snapshot_.size() - 1)};
    const auto fetch = [this](JobRunner& runner, const QString& title, auto add, auto part) {
        if (snapshot_.*part || runner.isBusy())
            return;
        runner.start(
            title,
            [copy = snapshot_, add, part](const Progress& progress) {
                Snapshot fuller = copy;
                (fuller.*add)(progress);
                return fuller.*part;
            },
            [this, part](const auto& found) {
                snapshot_.*part = found;
                emit snapshotChanged();
            });
    };
    fetch(builder_, tr("Replaying the rounds"), &Snapshot::addHistory, &Snapshot::history);
    if (snapshot_.followsLaws())
        fetch(lawFinder_, tr("Finding the weight laws"), &Snapshot::addLaws, &Snapshot::laws);
    emit snapshotChanged();
}

void Workspace::learn(const Snapshot& fuller) {
    assert(isGuiThread());
    if (fuller.construction != snapshot_.construction)
        return;
    if (fuller.branch && snapshot_.branch)
        snapshot_.branch = std::make_shared<const BranchNumber>(tighterOf(*snapshot_.branch, *fuller.branch));
    else if (fuller.branch)
        snapshot_.branch = fuller.branch;
    if (fuller.transposedBranch)
        snapshot_.transposedBranch = fuller.transposedBranch;
    if (fuller.likely)
        snapshot_.likely = fuller.likely;
    if (fuller.spread)
        snapshot_.spread = fuller.spread;
    emit snapshotChanged();
}

void Workspace::requestNeeds() {
    if (snapshot_.needs || surveyor_.isBusy())
        return;
    surveyor_.start(tr("Surveying the sizes"), roundsNeededBySize, [this](const std::vector<SizeNeed>& needs) {
        snapshot_.needs = std::make_shared<const std::vector<SizeNeed>>(needs);
        emit snapshotChanged();
    });
}

std::vector<JobRunner*> Workspace::runners() {
    return {&fileJobs_,  &document_.typedEdits().jobs(), &builder_, &lawFinder_, &surveyor_, &searchJobs_,
            &trailJobs_, &comparisonWorker_.jobs()};
}

bool Workspace::isBusy() {
    return std::ranges::any_of(runners(), &JobRunner::isBusy);
}

void Workspace::leaveUnbuilt(const QString& reason) {
    whyUnbuilt_ = reason;
    emit snapshotChanged();
}

void Workspace::cancel() {
    const bool wasReading = document_.typedEdits().jobs().isBusy();
    if (building_ && whyUnbuilt_.isEmpty()) // First, so that the end of a file job does not start the build.
        whyUnbuilt_ = tr("It was cancelled.");
    if (wasReading) // Takes the text that was being checked out of its field.
        emit document_.changed();
    for (JobRunner* runner : runners())
        runner->cancel();
    emit snapshotChanged();
}

void Workspace::resume() {
    comparisonWorker_.forgetRequest();
    if (!whyUnbuilt_.isEmpty())
        building_.reset();
    follow();
}

void Workspace::select(Cell cell) {
    const int last = snapshot_.size() - 1;
    cell = {std::clamp(cell.row, 0, last), std::clamp(cell.column, 0, last)};
    selection_ = cell;
    hasSelection_ = true;
    emit selectionChanged();
}

void Workspace::clearSelection() {
    hasSelection_ = false;
    mark({});
}

void Workspace::mark(std::optional<WeightRange> range) {
    marked_ = range;
    emit selectionChanged();
}

void Workspace::setSpotlight(bool on) {
    spotlight_ = on;
    emit selectionChanged();
}

void Workspace::withhold(Withholding withholding) {
    if (std::exchange(withholding_, withholding) != withholding)
        emit snapshotChanged();
}

void Workspace::conceal(bool concealed) {
    if (std::exchange(concealed_, concealed) != concealed)
        emit snapshotChanged();
}

} // namespace qbqo

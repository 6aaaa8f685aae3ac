#include "search_bar.h"

#include "ui/model/diffusion_words.h"
#include "ui/views/diffusion/diffusion_chart.h"

namespace qbqo {
namespace {

constexpr int longSearchSeconds = 60;
constexpr int seedsToTry = 1000;
constexpr int seedSearchSeconds = 20;

} // namespace

SearchBar::SearchBar(Workspace& workspace)
    : workspace_(workspace), outcome_(named(hintLabel(), tr("Seed search"))), longer_(pushButton(tr("Search Longer"))),
      betterSeed_(pushButton(tr("Find a Better Seed"))) {
    QHBoxLayout* row = rowOf({nullptr, outcome_, longer_, betterSeed_});
    row->setStretch(1, 1);
    row->setContentsMargins(10, 0, 10, 6);
    setLayout(row);
    longer_->setToolTip(
        tr("Narrow the bounds for up to %1 seconds. Cancel keeps what was found.").arg(longSearchSeconds));
    betterSeed_->setToolTip(
        tr("Try up to %1 seeds from this one upward, for up to %2 seconds").arg(seedsToTry).arg(seedSearchSeconds));
    connect(longer_, &QPushButton::clicked, this, [this] { search({.seconds = longSearchSeconds}); });
    connect(betterSeed_, &QPushButton::clicked, this, &SearchBar::findBetterSeed);
    connect(outcome_, &QLabel::linkActivated, this, [this](const QString& seed) { useSeed(seed.toUInt()); });
    connect(&workspace.searchJobs(), &JobRunner::activity, this, &SearchBar::collect);
    connect(&workspace.document(), &Document::changed, this, [this] { outcome_->say({}); });
}

void SearchBar::follow() {
    const Snapshot& snapshot = workspace_.snapshot();
    if (workspace_.isCurrent() && searched_.lock() != snapshot.construction &&
        whyNoBranchNumber(*snapshot.construction).empty())
        search({.work = quickSearchWork});
    enableButtons();
}

void SearchBar::enableButtons() {
    const Snapshot& snapshot = workspace_.snapshot();
    const Blueprint& blueprint = snapshot.recipe.blueprint;
    const bool isReady = workspace_.isCurrent() && !workspace_.searchJobs().isBusy() &&
                         whyNoBranchNumber(*snapshot.construction).empty();
    const bool isSettled = snapshot.branch && snapshot.branch->isExact() && snapshot.likely &&
                           (!snapshot.transposedBranch || snapshot.transposedBranch->isExact());
    longer_->setEnabled(isReady && (!isSettled || workspace_.isConcealed()));
    betterSeed_->setEnabled(isReady && blueprint.usesSeed() && blueprint.isOrthogonalByRule());
}

void SearchBar::search(const SearchLimits& limits) {
    const Snapshot& shown = workspace_.snapshot();
    searched_ = shown.construction;
    isLong_ = limits.work != quickSearchWork;
    const auto mailbox = std::make_shared<Mailbox<BranchNumber>>();
    const Snapshot known{.recipe = shown.recipe, .construction = shown.construction, .likely = shown.likely};
    const auto work = [known, limits, mailbox](const Progress& progress) {
        Snapshot fuller = known;
        const auto post = [&](const BranchNumber& bounds) { mailbox->post(bounds); };
        fuller.branch =
            std::make_shared<const BranchNumber>(findBranchNumber(*known.construction, limits, progress, post));
        if (known.construction->inversion)
            fuller.transposedBranch = std::make_shared<const BranchNumber>(
                findTransposedBranchNumber(*known.construction, *fuller.branch, limits, progress));
        fuller.addLikely(leastLikelyRounds, progress.part(1, 1));
        return fuller;
    };
    workspace_.searchJobs().start(tr("Searching"), work, [this](const Snapshot& fuller) { workspace_.learn(fuller); });
    mailbox_ = mailbox;
}

void SearchBar::collect() {
    enableButtons();
    if (!mailbox_)
        return;
    const std::optional<BranchNumber> news = mailbox_->take();
    const bool hasEnded = !workspace_.searchJobs().isBusy();
    if (hasEnded)
        mailbox_ = nullptr;
    if (news)
        workspace_.learn({.construction = searched_.lock(), .branch = std::make_shared<const BranchNumber>(*news)});
    if (hasEnded)
        emit searchEnded();
}

void SearchBar::findBetterSeed() {
    outcome_->say({});
    workspace_.searchJobs().start(
        tr("Trying seeds"),
        [blueprint = workspace_.snapshot().recipe.blueprint](const Progress& progress) {
            return findBestSeed(blueprint, seedsToTry, seedSearchSeconds, progress);
        },
        [this](const BestSeed& best) { takeSeed(best); });
}

void SearchBar::useSeed(std::uint32_t seed) {
    Recipe recipe = workspace_.document().recipe();
    recipe.blueprint.seed = seed;
    workspace_.document().setRecipe(recipe, tr("Find a better seed"));
}

// A seed that only may be better is offered, and not taken.
void SearchBar::takeSeed(const BestSeed& best) {
    const std::uint32_t own = workspace_.document().recipe().blueprint.seed;
    QString offer;
    if (best.isGainProved())
        useSeed(best.seed);
    else if (best.seed != own)
        offer = linkHtml(QString::number(best.seed), tr("Try seed %1").arg(best.seed));
    outcome_->say(plain(seedVerdict(best, own)), offer);
}

} // namespace qbqo

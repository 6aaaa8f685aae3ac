#include "finder_bar.h"

#include "ui/model/strings.h"

#include <QClipboard>
#include <QGuiApplication>

namespace qbqo {
namespace {

constexpr int firstSearchSeconds = 10;
constexpr int longerSearchSeconds = 120;

/// All of a short order, or the start of a long one.
QString startOf(std::span<const int> order) {
    constexpr std::size_t mostShown = 16;
    if (order.size() <= mostShown)
        return qs(joined(order, ", "));
    return qs(joined(order.first(mostShown / 2), ", ")) + ", …";
}

} // namespace

FinderBar::FinderBar(Workspace& workspace)
    : workspace_(workspace), words_(named(new Remark(Remark::Tone::Plain), tr("Search for rounds"))),
      find_(pushButton(tr("Find the Rounds"))), copy_(pushButton(tr("Copy the Column Order"))) {
    QHBoxLayout* row = rowOf({words_, find_, copy_});
    row->setStretch(0, 1);
    row->setContentsMargins(0, 0, 0, 0);
    setLayout(row);
    words_->announceChanges();
    connect(find_, &QPushButton::clicked, this, &FinderBar::start);
    connect(copy_, &QPushButton::clicked, this,
            [this] { QGuiApplication::clipboard()->setText(qs(joined(columns_, ", "))); });
    connect(&workspace, &Workspace::snapshotChanged, this, &FinderBar::follow);
    connect(&workspace.searchJobs(), &JobRunner::activity, this, &FinderBar::follow);
    follow();
}

void FinderBar::start() {
    emit started();
    if (!workspace_.isCurrent()) {
        wanted_ = workspace_.document().recipe().blueprint;
        return;
    }
    const std::shared_ptr<const Construction> built = workspace_.snapshot().construction;
    const int seconds = outcomeOf_ == built->blueprint ? longerSearchSeconds : firstSearchSeconds;
    const RoundSearchLimits limits{.seconds = 1.0 * seconds};
    workspace_.searchJobs().start(
        tr("Finding the rounds"),
        [built, limits](const Progress& progress) { return findRounds(*built, limits, progress); },
        [this](const FoundRounds& result) { take(result); });
}

void FinderBar::take(const FoundRounds& result) {
    Recipe recipe = workspace_.document().recipe();
    outcome_ = qs(result.reason);
    outcomeOf_ = recipe.blueprint;
    columns_ = result.columns;
    if (result.outcome == FoundRounds::Outcome::Found) {
        outcome_ = tr("✓ Rounds found: %1. ").arg(result.blueprint.rounds);
        if (result.columns.empty())
            outcome_ += tr("Their product was rebuilt, and is your matrix.");
        else
            outcome_ +=
                tr("Their product is your matrix with its columns in another order (%1). Undo brings yours back.")
                    .arg(startOf(result.columns));
        recipe.blueprint = result.blueprint;
        outcomeOf_ = result.blueprint;
        workspace_.document().setRecipe(recipe, tr("Find the rounds"));
        emit found();
    }
    follow();
}

void FinderBar::follow() {
    const Construction& built = *workspace_.snapshot().construction;
    if (workspace_.isCurrent() && std::exchange(wanted_, std::nullopt) == built.blueprint)
        start();
    const bool hasOutcome = outcomeOf_ == built.blueprint;
    const bool lacksRounds = !built.blueprint.isMadeOfRounds() && built.blueprint.p == 2;
    setVisible(hasOutcome || lacksRounds);
    if (isHidden())
        return;
    const QString impossible = lacksRounds ? qs(whyNoRounds(built)) : QString();
    const bool isSearching = workspace_.searchJobs().isBusy();
    if (!impossible.isEmpty())
        words_->say(plain(tr("No rounds give this matrix. %1").arg(impossible)));
    else if (lacksRounds && isSearching)
        words_->say(plain(tr("Searching…")));
    else if (hasOutcome)
        words_->say(plain(outcome_));
    else
        words_->say(plain(tr("This matrix came with no rounds. They can often be found from its bits.")));
    find_->setVisible(lacksRounds && impossible.isEmpty());
    find_->setText(hasOutcome ? tr("Search Longer") : tr("Find the Rounds"));
    find_->setEnabled(!isSearching);
    copy_->setVisible(hasOutcome && !columns_.empty());
}

} // namespace qbqo

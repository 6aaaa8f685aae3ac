#pragma once

#include "comparison_worker.h"
#include "document.h"
#include "ui/model/snapshot.h"

namespace qbqo {

/// What all pages share: the document, the snapshot that follows it, and the selection.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document& document() { return document_; }

    /// The last recipe that was built. It lags behind the document while a build runs, and is never empty.
    const Snapshot& snapshot() const { return snapshot_; }

    /// Whether the snapshot is that of the document's recipe.
    bool isCurrent() const { return snapshot_.recipe == document_.recipe(); }

    /// Starts the slow survey of all sizes, once.
    void requestNeeds();

    /// For files: reading, exporting and copying. Its failures go to problem().
    JobRunner& fileJobs() { return fileJobs_; }

    /// For the Diffusion page, which hands over what it finds through learn(). A new matrix cancels both.
    JobRunner& searchJobs() { return searchJobs_; }
    JobRunner& trailJobs() { return trailJobs_; }

    ComparisonWorker& comparisonWorker() { return comparisonWorker_; }

    /// Takes the diffusion results of a copy of the snapshot, unless the matrix has changed since.
    void learn(const Snapshot& fuller);

    std::vector<JobRunner*> runners();
    bool isBusy();

    /// Whether a build is held back until the file jobs end and give back their memory.
    bool waitsForFiles() const { return building_ && whyUnbuilt_.isEmpty() && !builder_.isBusy(); }

    /// Why the document's matrix is not built, after a failure or Cancel. Empty otherwise.
    const QString& whyUnbuilt() const { return whyUnbuilt_; }

    /// Stops all work. The document stays as it is.
    void cancel();

    /// Takes up again what cancel() left unfinished.
    void resume();

    /// The selected row and column, always inside the matrix.
    Cell selection() const { return selection_; }
    void select(Cell cell);

    /// Whether a person made the selection; pages that need none show it only then.
    bool hasSelection() const { return hasSelection_; }
    void clearSelection();

    /// They last until the matrix changes.
    const std::optional<WeightRange>& marked() const { return marked_; }
    void mark(std::optional<WeightRange> range);

    /// While a lesson's question is up, every page hides what would give its answer away.
    bool isConcealed() const { return concealed_; }
    void conceal(bool concealed);

    /// Any lesson silences the sidebar's advice, which would answer its questions. A step may keep back more.
    enum class Withholding { Nothing, Advice, WhatComesLater };
    void withhold(Withholding withholding);
    bool withholdsAdvice() const { return withholding_ != Withholding::Nothing; }
    bool withholdsWhatComesLater() const { return withholding_ == Withholding::WhatComesLater; }

    /// Whether the cell under the pointer is lit, and all else dimmed.
    bool hasSpotlight() const { return spotlight_; }
    void setSpotlight(bool on);

signals:
    void snapshotChanged();
    void selectionChanged();
    void problem(const QString& message);

private:
    void follow();
    void build();
    void show(Snapshot snapshot);
    void leaveUnbuilt(const QString& reason);

    Document document_;
    Snapshot snapshot_;
    std::optional<Blueprint> building_; ///< Being built, or given up on.
    QString whyUnbuilt_;
    std::vector<std::weak_ptr<const Construction>> largeOnes_;
    Cell selection_;
    bool hasSelection_ = false;
    std::optional<WeightRange> marked_;
    bool concealed_ = false;
    Withholding withholding_ = Withholding::Nothing;
    bool spotlight_ = false;
    ComparisonWorker comparisonWorker_;
    JobRunner builder_;
    JobRunner lawFinder_;
    JobRunner surveyor_;
    JobRunner searchJobs_;
    JobRunner trailJobs_;
    JobRunner fileJobs_;
};

} // namespace qbqo

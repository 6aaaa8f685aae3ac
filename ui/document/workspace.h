#pragma once

#include "document.h"
#include "snapshot.h"

namespace qbqo {

/// Rows or columns of P that were picked out by their weight.
struct Marks {
    bool columns = false;
    std::vector<int> lines;
};

/// What all pages share: the document, the snapshot that follows it, and the selection.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    Document& document() { return document_; }

    /// The last recipe that was built. It lags behind the document while a build runs, and is never empty.
    const Snapshot& snapshot() const { return snapshot_; }

    /// Starts the slow survey of all sizes, once.
    void requestNeeds();

    /// For files: reading, exporting and copying. Its failures go to problem().
    JobRunner& fileJobs() { return fileJobs_; }

    std::vector<JobRunner*> runners();
    bool isBusy();

    /// Whether a build is held back until the file jobs end and give back their memory.
    bool waitsForFiles() const { return building_ && !builder_.isBusy(); }

    /// Stops all work, and takes the document back to the recipe on screen.
    void cancel();

    /// Takes up again what cancel() left unfinished.
    void resume() { follow(); }

    /// The selected row and column, always inside the matrix.
    Cell selection() const { return selection_; }
    void select(Cell cell);

    /// Whether a person made the selection; pages that need none show it only then.
    bool hasSelection() const { return hasSelection_; }
    void clearSelection();

    /// They last until the matrix changes.
    const Marks& marks() const { return marks_; }
    void mark(Marks marks);

signals:
    void snapshotChanged();
    void selectionChanged();
    void problem(const QString& message);

private:
    void follow();
    void build();
    void show(Snapshot snapshot);
    void keepShownRecipe();

    Document document_;
    Snapshot snapshot_;
    std::optional<Blueprint> building_;
    std::vector<std::weak_ptr<const Construction>> largeOnes_;
    Cell selection_;
    bool hasSelection_ = false;
    Marks marks_;
    JobRunner builder_;
    JobRunner lawFinder_;
    JobRunner surveyor_;
    JobRunner fileJobs_;
};

} // namespace qbqo

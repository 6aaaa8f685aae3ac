#pragma once

#include "ui/model/lesson.h"
#include "ui/window/pages/pages.h"

#include <QFrame>

namespace qbqo {

/// A bar of text under the pages, which drives them through a lesson or the tour. The person's own document is set
/// aside meanwhile.
class Player : public QFrame {
    Q_OBJECT

public:
    /// A clicker's one press too many must not end a lecture.
    enum class PastTheEnd { Stays, Ends };

    Player(Workspace& workspace, Pages& pages);

    void play(const Lesson& lesson, PastTheEnd pastTheEnd, int firstStep = 0);
    /// From where that lesson was left, unless it was finished.
    void resume(const Lesson& lesson);
    void advance(int direction);
    /// Steps count from 0, and one that is out of range is the nearest.
    void goToStep(int step);
    int step() const { return beats_.at(index_).step; }
    QList<Text> titles() const;

    /// Captions are large enough for the back of a room while presenting.
    void setPresenting(bool presenting);
    /// Larger or smaller by a notch, or as usual for 0.
    void resizeCaptions(int direction);
    /// A number that is being typed, or nothing.
    void showTyped(const QString& digits);
    /// Puts back the document and the pages as they were.
    void end();
    bool isRunning() const { return !beats_.empty(); }

    /// Where the person's own document was last seen.
    Place ownPlace() const;

signals:
    void runningChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void showBeat(int index);
    void showWords();
    void fitWords();
    Text captionAt(Beat beat, bool hasOtherMatrix) const;
    void keepFocusOffInputs();

    Workspace& workspace_;
    Pages& pages_;
    Lesson lesson_;
    PastTheEnd pastTheEnd_ = PastTheEnd::Stays;
    std::vector<Beat> beats_;
    int index_ = 0;
    Pages::Bookmark before_;
    std::vector<std::pair<Lesson, int>> leftAt_; ///< The last few lessons that were left, each with its beat.
    bool isPresenting_ = false;
    int captionNotches_ = 0;
    QString typed_;
    Remark* text_;
    Remark* gauge_; ///< Never shown: it measures the captions.
    QPushButton* back_;
    QPushButton* next_;
    QToolButton* close_;
};

} // namespace qbqo

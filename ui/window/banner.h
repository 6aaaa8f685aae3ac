#pragma once

#include "ui/window/widgets/controls.h"

#include <QFrame>

namespace qbqo {

/// A message above the pages that never blocks the window.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner();

    /// Stays until it is closed or replaced.
    void tell(const QString& message, Remark::Tone tone = Remark::Tone::Plain);
    void warn(const QString& message) { tell("✗ " + message, Remark::Tone::Bad); }
    struct Choice {
        QString title;
        std::function<void()> action;
    };
    /// With a button for each of up to two choices.
    void offer(const QString& message, const std::vector<Choice>& choices);

    /// Hides it, and lets go of whatever its choices hold.
    void dismiss();
    /// Dismisses a warning, if it has these words.
    void withdrawWarning(const QString& words);

    QString message() const { return isHidden() ? QString() : text_->words(); }

private:
    Remark* text_;
    std::array<QPushButton*, 2> buttons_;
    std::vector<Choice> choices_;
};

} // namespace qbqo

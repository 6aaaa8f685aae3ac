#pragma once

#include "ui/window/widgets/controls.h"

#include <QFrame>

namespace qbqo {

/// A message above the pages that never blocks the window.
class Banner : public QFrame {
    Q_OBJECT

public:
    Banner();

    /// Stays until it is closed or replaced, or the document changes.
    void tell(const QString& message, Remark::Tone tone = Remark::Tone::Plain);
    void warn(const QString& message) { tell("✗ " + message, Remark::Tone::Bad); }
    struct Choice {
        QString title;
        std::function<void()> action;
    };
    /// With a button for each of up to two choices.
    void offer(const QString& message, const std::vector<Choice>& choices);

    /// The present message goes when this signal says that what it speaks of is gone.
    template <class Sender, class Signal>
    void leaveOn(const Sender* sender, Signal signal) {
        endings_.push_back(connect(sender, signal, this, &Banner::dismiss));
    }

    /// Hides it, and lets go of whatever its choices hold.
    void dismiss();
    /// Dismisses a warning, if it has these words.
    void withdrawWarning(const QString& words);

    QString message() const { return isHidden() ? QString() : text_->words(); }

private:
    void forgetMessage();

    Remark* text_;
    std::array<QPushButton*, 2> buttons_;
    std::vector<Choice> choices_;
    std::vector<QMetaObject::Connection> endings_;
};

} // namespace qbqo

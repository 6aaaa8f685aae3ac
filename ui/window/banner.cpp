#include "banner.h"

#include "ui/window/widgets/icons.h"

#include <QToolButton>

#include <cassert>

namespace qbqo {

Banner::Banner() : text_(named(new Remark, tr("Message"))), buttons_{pushButton({}), pushButton({})} {
    QToolButton* close = closeButton(tr("Close the message"));
    QHBoxLayout* row = rowOf({text_, buttons_[0], buttons_[1], close});
    row->setStretch(0, 1);
    row->setContentsMargins(10, 4, 4, 4);
    setLayout(row);
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    text_->announceChanges();
    hide();
    connect(close, &QToolButton::clicked, this, &Banner::dismiss);
    for (std::size_t i = 0; i < buttons_.size(); ++i) {
        connect(buttons_[i], &QPushButton::clicked, this, [this, i] {
            hide();
            std::exchange(choices_, {}).at(i).action();
        });
    }
}

void Banner::dismiss() {
    hide();
    forgetMessage();
}

void Banner::forgetMessage() {
    choices_.clear();
    for (const QMetaObject::Connection& ending : std::exchange(endings_, {}))
        disconnect(ending);
}

void Banner::withdrawWarning(const QString& words) {
    if (!words.isEmpty() && message().startsWith("✗") && message().contains(words))
        dismiss();
}

void Banner::tell(const QString& message, Remark::Tone tone) {
    show();
    text_->setTone(tone);
    text_->say(plain(message));
    forgetMessage();
    for (QPushButton* button : buttons_)
        button->hide();
}

void Banner::offer(const QString& message, const std::vector<Choice>& choices) {
    assert(choices.size() <= buttons_.size());
    tell(message);
    choices_ = choices;
    for (std::size_t i = 0; i < choices.size(); ++i) {
        named(buttons_[i], choices[i].title)->setText(choices[i].title);
        buttons_[i]->show();
    }
}

} // namespace qbqo

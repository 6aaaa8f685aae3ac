#include "banner.h"

#include "ui/widgets/icons.h"

#include <QToolButton>

namespace qbqo {

Banner::Banner() : text_(named(new Remark, tr("Message"))), button_(pushButton({})) {
    QToolButton* close = iconButton(Glyph::Close, tr("Close the message"));
    close->setAutoRaise(true);
    QHBoxLayout* row = rowOf({text_, button_, close});
    row->setStretch(0, 1);
    row->setContentsMargins(10, 4, 4, 4);
    setLayout(row);
    setFrameShape(StyledPanel);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::AlternateBase);
    hide();
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(button_, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(action_, {})();
    });
}

void Banner::tell(const QString& message, Remark::Tone tone) {
    text_->setTone(tone);
    text_->say(plain(message));
    button_->hide();
    show();
}

void Banner::offer(const QString& message, const QString& title, std::function<void()> action) {
    tell(message);
    action_ = std::move(action);
    named(button_, title)->setText(title);
    button_->show();
}

} // namespace qbqo

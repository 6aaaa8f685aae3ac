#include "tour_offer.h"

#include "banner.h"
#include "ui/window/widgets/keys.h"

#include <QApplication>
#include <QKeyEvent>
#include <QMenuBar>

namespace qbqo {
namespace {

// A click counts at its end, as the pages move up when the banner goes. Every key is first offered as a shortcut.
bool isWork(const QEvent& event) {
    if (event.type() != QEvent::ShortcutOverride)
        return event.type() == QEvent::MouseButtonRelease || event.type() == QEvent::Wheel;
    const auto& key = static_cast<const QKeyEvent&>(event);
    const bool isModifier = key.key() >= Qt::Key_Shift && key.key() <= Qt::Key_ScrollLock;
    return !isModifier && !isTab(key); // Tab may be on its way to the offer.
}

} // namespace

TourOffer::TourOffer(Banner& banner, const std::function<void()>& takeTour) : QObject(&banner), banner_(banner) {
    banner.offer(tr("New to these matrices? A short tour builds the paper's example step by step."),
                 {{tr("Take the tour"), takeTour}});
    banner.leaveOn(this, &TourOffer::workStarted);
    qApp->installEventFilter(this);
}

bool TourOffer::eventFilter(QObject* watched, QEvent* event) {
    if (!isWork(*event))
        return false;
    const auto* widget = qobject_cast<QWidget*>(watched);
    // An event that the banner ignores goes on to the widgets around it.
    if (widget == nullptr || widget->window() != banner_.window() || widget->isAncestorOf(&banner_))
        return false;
    if (banner_.isAncestorOf(widget) || qobject_cast<const QMenuBar*>(widget) != nullptr)
        return false;
    qApp->removeEventFilter(this);
    emit workStarted();
    return false;
}

} // namespace qbqo

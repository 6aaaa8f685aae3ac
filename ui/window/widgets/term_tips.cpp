#include "term_tips.h"

#include "canvas.h"
#include "chart_widget.h"
#include "controls.h"
#include "keys.h"
#include "ui/model/terms.h"

#include <QApplication>
#include <QHelpEvent>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace qbqo {
namespace {

/// With no point, all of its words.
QString wordsOf(const QWidget& widget, std::optional<QPoint> point) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        return QTextDocumentFragment::fromHtml(label->text()).toPlainText();
    if (const auto* canvas = qobject_cast<const Canvas*>(&widget); canvas != nullptr && point)
        return canvas->wordsAt(*point);
    if (const auto* chart = qobject_cast<const ChartWidget*>(&widget);
        chart != nullptr && point && chart->valueAt(*point))
        return {};
    return widget.accessibleName() + ' ' + widget.accessibleDescription();
}

QString tipFor(const QWidget& widget, std::optional<QPoint> point) {
    constexpr qsizetype mostTerms = 4;
    QStringList lines;
    for (const Term& term : termsIn(wordsOf(widget, point)))
        lines << (math(term.name).inBold() + plain(": ") + math(term.meaning)).html();
    lines = lines.mid(0, mostTerms);
    if (const QString own = widget.toolTip(); !own.isEmpty())
        lines.prepend(Qt::mightBeRichText(own) ? own : own.toHtmlEscaped());
    return lines.isEmpty() ? QString() : "<p>" + lines.join("<p>");
}

} // namespace

TermTips::TermTips(QWidget& window) : QObject(&window), window_(window) {
    qApp->installEventFilter(this);
}

bool TermTips::eventFilter(QObject* watched, QEvent* event) {
    const bool isHover = event->type() == QEvent::ToolTip;
    if (event->type() == QEvent::KeyPress)
        isTabbing_ = isTab(*static_cast<QKeyEvent*>(event));
    else if (event->type() == QEvent::MouseButtonPress)
        isTabbing_ = false;
    if (!isHover && (event->type() != QEvent::FocusIn || !isTabbing_))
        return false;
    auto* widget = qobject_cast<QWidget*>(watched);
    if (widget == nullptr || widget->window() != &window_)
        return false;
    std::optional<QPoint> point;
    if (isHover)
        point = static_cast<QHelpEvent*>(event)->pos();
    const QString tip = tipFor(*widget, point);
    if (tip.isEmpty()) // Or else the page's own name would be explained over the cells.
        return isHover && qobject_cast<Canvas*>(widget) != nullptr;
    const auto show = [=] {
        QToolTip::showText(widget->mapToGlobal(point.value_or(widget->rect().bottomLeft())), tip, widget);
    };
    if (isHover)
        show();
    else // After the change of focus, which hides any tip.
        QMetaObject::invokeMethod(widget, show, Qt::QueuedConnection);
    return isHover;
}

} // namespace qbqo

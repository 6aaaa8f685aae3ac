#include "theme.h"

#include "desktop.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyle>
#include <QStyleOption>
#include <QToolTip>
#include <QWidget>

namespace qbqo {
namespace {

/// Fusion outlines a check box in a darker shade of the window, which vanishes in the dark theme.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !isDarkPalette(QApplication::palette()))
            return;
        painter->save();
        painter->setPen(option->state.testFlag(State_Enabled) ? Ink::dark().faint : Ink::dark().rule);
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

void applyPalette(bool dark) {
    const Ink ink = dark ? Ink::dark() : Ink::light();
    const QColor button = dark ? QColor(0x3a4150) : QColor(0xf7f8fa);
    const QColor window = dark ? QColor(0x2b303b) : ink.wash;
    QPalette palette(button, window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, ink.text);
        palette.setColor(QPalette::Disabled, role, blend(ink.faint, ink.wash, 0.4));
    }
    palette.setColor(QPalette::Base, dark ? QColor(0x0e1015) : ink.paper);
    palette.setColor(QPalette::ToolTipBase, ink.paper);
    palette.setColor(QPalette::AlternateBase, ink.paper); // The ground of pages and messages.
    palette.setColor(QPalette::PlaceholderText, ink.faint);
    palette.setColor(QPalette::Highlight, QColor(0x2f6fd0));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, ink.rule);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x8ab8ff) : QColor(0x1a56b8));
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace

void applyTheme(Theme theme) {
    static Theme chosen;
    static const DesktopScheme* const desktop = [] {
        const auto* scheme = new DesktopScheme(qApp);
        QObject::connect(scheme, &DesktopScheme::changed, [] { applyTheme(chosen); });
        QApplication::setStyle(new OutlinedFusion);
        return scheme;
    }();
    chosen = theme;
    applyPalette(theme == Theme::Dark || (theme == Theme::System && desktop->isDark()));
}

Ink currentInk() {
    return isDarkPalette(QApplication::palette()) ? Ink::dark() : Ink::light();
}

int drawingEm(const QWidget& widget) {
    constexpr int emsAcross = 80;
    constexpr int emsDown = 54;
    const QWidget& window = *widget.window();
    const int fitting = std::min(window.width() / emsAcross, window.height() / emsDown);
    return std::clamp(fitting, emOf(window), 3 * emOf(window));
}

int emOf(const QWidget& widget) {
    return widget.fontInfo().pixelSize();
}

} // namespace qbqo

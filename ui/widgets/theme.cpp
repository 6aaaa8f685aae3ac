#include "theme.h"

#include <QApplication>
#include <QStyle>
#include <QToolTip>
#include <QWidget>

namespace qbqo {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

} // namespace

void applyTheme(Theme theme) {
    static const bool systemIsDark = isDark(QApplication::palette());
    const bool dark = theme == Theme::System ? systemIsDark : theme == Theme::Dark;
    const Ink ink = dark ? Ink::dark() : Ink::light();
    QPalette palette(dark ? QColor(0x3a4150) : QColor(0xf7f8fa), dark ? QColor(0x2b303b) : ink.wash);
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
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x8ab8ff) : QColor(0x1a56b8));
    if (QApplication::style()->name() != "fusion")
        QApplication::setStyle("fusion");
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

Ink currentInk() {
    return isDark(QApplication::palette()) ? Ink::dark() : Ink::light();
}

int drawingEm(const QWidget& widget) {
    const QWidget& window = *widget.window();
    return std::clamp(std::min(window.width() / 80, window.height() / 54), emOf(window), 3 * emOf(window));
}

int emOf(const QWidget& widget) {
    return widget.fontInfo().pixelSize();
}

} // namespace qbqo

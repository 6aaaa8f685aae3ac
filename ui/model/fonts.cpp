#include "fonts.h"

#include "strings.h"

#include <QFont>
#include <QFontDatabase>
#include <QRawFont>

namespace qbqo {
namespace {

constexpr auto lastSerif = "DejaVu Serif";
constexpr auto lastSans = "DejaVu Sans";

// A font of Type 1 has no such table, and SVG cannot embed it.
bool isOpenType(const QString& family) {
    return !QRawFont::fromFont(QFont(family)).fontTable("cmap").isEmpty();
}

QString firstInstalled(const QStringList& wanted, const QString& last) {
    const QStringList installed = QFontDatabase::families();
    for (const QString& name : wanted) {
        for (const QString& family : installed) {
            // Qt adds the foundry where two have the name, as in "Nimbus Roman [urw]".
            if (family.section(" [", 0, 0) == name && isOpenType(family))
                return family;
        }
    }
    return last;
}

} // namespace

// Publishers use Times and Arial, and SVG viewers fall back on them.
QString installedFamily(const QString& font) {
    if (font == "serif") {
        static const QString serif = firstInstalled(
            {"Liberation Serif", "Tinos", "Times New Roman", "TeX Gyre Termes", "Nimbus Roman"}, lastSerif);
        return serif;
    }
    if (font == "sans") {
        static const QString sans =
            firstInstalled({"Liberation Sans", "Arimo", "Arial", "TeX Gyre Heros", "Nimbus Sans"}, lastSans);
        return sans;
    }
    return font;
}

QString widerFontNote(const QString& font) {
    const QString family = installedFamily(font);
    if (family == font || (family != lastSerif && family != lastSans))
        return {};
    return tr("No font with the widths of %1 is installed, so the text is set in %2, which is wider. Install the "
              "Liberation fonts to get the same pages as on other machines; on Linux, copy them into "
              "~/.local/share/fonts.")
        .arg(font == "serif" ? "Times" : "Arial", family);
}

} // namespace qbqo

#include "formula_image.h"

#include "ui/scene/paint.h"

#include <QBuffer>
#include <QPainter>
#include <QtMath>

namespace qbqo {

QString imageHtmlOf(const Run& formula, const QColor& colour, const QWidget& widget) {
    const Text text{{formula}};
    const Font font{widget.fontInfo().family(), 1.0 * widget.fontInfo().pixelSize()};
    const QSize size(qCeil(widthOf(text, font)) + 1, qCeil(lineHeightOf(text, font) + font.size / 3));

    // Qt sets the middle of the image a quarter of an x's height above the baseline.
    const double baseline = size.height() / 2.0 + widget.fontMetrics().xHeight() / 4.0;
    Scene scene;
    scene.label(text, {0, baseline - Label{.font = font}.offset(0).y()}, font, colour);
    const double ratio = widget.devicePixelRatioF();
    QImage image(size * ratio, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.scale(ratio, ratio);
    paintScene(painter, scene);
    painter.end();

    QBuffer png;
    image.save(&png, "PNG");
    return QString(R"(<img style="vertical-align:middle" width="%1" height="%2" src="data:image/png;base64,%3">)")
        .arg(size.width())
        .arg(size.height())
        .arg(QString::fromLatin1(png.data().toBase64()));
}

} // namespace qbqo

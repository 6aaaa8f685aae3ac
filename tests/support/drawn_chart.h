#pragma once

#include "support.h"

#include <QLineF>
#include <QPolygonF>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace qbqo::test {

/// Reads a chart off an SVG file as a person would: by the numbers at its ticks, and by the colours in its key.
class DrawnChart {
public:
    explicit DrawnChart(const QByteArray& svg, bool isLogarithmic = false) : isLogarithmic_(isLogarithmic) {
        QXmlStreamReader xml(svg);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                readElement(xml);
        }
    }

    /// Where the discs or squares of the line with this name in the key are. A lone line has no name.
    QList<QPointF> marksOf(const QString& name) const {
        QString colour;
        QMap<QString, QList<QPointF>> plotted;
        for (const auto& [fill, centre] : marks_) {
            if (centre.y() > top_)
                plotted[fill] << valueAt(centre);
            else if (wordsNearest(centre) == name)
                colour = fill;
        }
        if (name.isEmpty() && plotted.size() == 1)
            return plotted.first();
        return plotted.value(colour);
    }

    /// From its lower edge to its upper at this x, for each band.
    QList<QLineF> bandsAt(double x) const {
        QList<QLineF> extents;
        for (const QList<QPointF>& corners : bands_) {
            QList<double> heights;
            for (const QPointF& corner : corners) {
                if (std::abs(valueAt(corner).x() - x) < xSlack)
                    heights << valueAt(corner).y();
            }
            if (!heights.isEmpty())
                extents.emplace_back(x, std::ranges::min(heights), x, std::ranges::max(heights));
        }
        return extents;
    }

    bool shows(const QPointF& drawn, const QPointF& wanted) const {
        const double miss = isLogarithmic_ ? std::log10(drawn.y() / wanted.y()) : drawn.y() - wanted.y();
        return std::abs(drawn.x() - wanted.x()) < xSlack && std::abs(miss) < ySlack();
    }

private:
    static constexpr double xSlack = 0.02;

    /// A tick is a hairline wide, which is about a 500th of the axis.
    double ySlack() const { return std::abs(heightAtTick(yTicks_.back()) - heightAtTick(yTicks_.front())) / 400; }

    void readElement(QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const auto point = [&](const char* x, const char* y) {
            return QPointF(attributes.value(x).toDouble(), attributes.value(y).toDouble());
        };
        if (attributes.hasAttribute("fill"))
            fill_ = attributes.value("fill").toString();
        if (xml.name() == u"g") {
            startsWords_ = true;
        } else if (xml.name() == u"text") {
            if (std::exchange(startsWords_, false))
                words_.emplace_back(QString(), point("x", "y"));
            words_.back().first += xml.readElementText().replace(QChar::Nbsp, ' ');
        } else if (xml.name() == u"circle") {
            marks_.emplace_back(fill_, point("cx", "cy"));
        } else if (xml.name() == u"path") {
            readBox(attributes.value("d").toString());
        } else if (xml.name() == u"polygon") {
            const QList<QStringView> numbers = attributes.value("points").split(' ');
            bands_.emplace_back();
            for (qsizetype index = 1; index < numbers.size(); index += 2)
                bands_.back().emplace_back(numbers[index - 1].toDouble(), numbers[index].toDouble());
        }
    }

    void readBox(const QString& path) {
        constexpr double hairline = 1;
        constexpr double small = 5;
        static const QRegularExpression form(R"(\Am([\d.]+) ([\d.]+)h([\d.]+)v([\d.]+)h)");
        const QRegularExpressionMatch match = form.match(path);
        if (!match.hasMatch())
            return;
        const auto number = [&](int index) { return match.captured(index).toDouble(); };
        const QRectF box(number(1), number(2), number(3), number(4));
        if (box.width() > small)
            return;
        if (box.height() > small)
            top_ = box.top();
        else if (box.width() < hairline)
            xTicks_ << box.center();
        else if (box.height() < hairline)
            yTicks_ << box.center();
        else
            marks_.emplace_back(fill_, box.center());
    }

    QString wordsNearest(const QPointF& point) const {
        return std::ranges::min(words_, {}, [&](const auto& words) { return QLineF(words.second, point).length(); })
            .first;
    }

    /// On a logarithmic axis, its exponent.
    double heightAtTick(const QPointF& tick) const {
        const QString words = wordsNearest(tick);
        if (!isLogarithmic_)
            return words.toDouble();
        return words.startsWith("10−") ? -words.section("−", 1).toDouble() : std::log10(words.toDouble());
    }

    QPointF valueAt(const QPointF& point) const {
        const double across = (point.x() - xTicks_.front().x()) / (xTicks_.back().x() - xTicks_.front().x());
        const double up = (point.y() - yTicks_.front().y()) / (yTicks_.back().y() - yTicks_.front().y());
        const double x =
            std::lerp(wordsNearest(xTicks_.front()).toDouble(), wordsNearest(xTicks_.back()).toDouble(), across);
        const double y = std::lerp(heightAtTick(yTicks_.front()), heightAtTick(yTicks_.back()), up);
        return {x, isLogarithmic_ ? std::pow(10, y) : y};
    }

    bool isLogarithmic_;
    bool startsWords_ = false;
    double top_ = 0; ///< Of the upright axis. The key lies above it.
    QString fill_;
    QList<std::pair<QString, QPointF>> words_, marks_;
    QList<QPointF> xTicks_, yTicks_;
    QList<QList<QPointF>> bands_;
};

} // namespace qbqo::test

#include "damage.h"

#include "chart_drawing.h"

namespace qbqo {
namespace {

struct PlacedWords {
    QRectF rect;
    QString words;
};

/// From the baseline to the top of a digit. Neighbours may reach into each other's scripts and tails.
QRectF bodyOf(const Label& label) {
    constexpr double digitEms = 0.66;
    const SetText set = typeset(label.text, label.font);
    const QPointF anchor = label.anchors.front();
    return QRectF(label.placed({0, -digitEms * label.font.size}, anchor, set),
                  label.placed({set.width, 0}, anchor, set))
        .normalized();
}

void gatherWords(const Scene& scene, std::vector<PlacedWords>& words) {
    const auto cover = [&](const QRectF& rect) { // As a loupe or a veil does, on purpose.
        std::erase_if(words, [&](const PlacedWords& one) { return rect.contains(one.rect.center()); });
    };
    for (const Item& item : scene.items) {
        // The values in a matrix's cells share one label, and are sized to their cells.
        if (const auto* label = std::get_if<Label>(&item); label != nullptr && label->anchors.size() == 1)
            words.push_back({bodyOf(*label), label->text.flat()});
        if (const auto* boxes = std::get_if<Boxes>(&item); boxes != nullptr && boxes->rects.size() == 1)
            cover(boxes->rects.front());
        if (const auto* plot = std::get_if<Plot>(&item))
            gatherWords(plotScene(*plot), words);
    }
}

} // namespace

Damage damageWithin(const Scene& scene, const QRectF& page) {
    constexpr double slack = 0.3;
    Damage damage{scene.cutWords, {}, scene.lostPictures};
    std::vector<PlacedWords> words;
    gatherWords(scene, words);
    std::ranges::sort(words, {}, [](const PlacedWords& one) { return one.rect.top(); });
    for (auto one = words.begin(); one != words.end(); ++one) {
        if (!one->rect.isEmpty() && !page.adjusted(-slack, -slack, slack, slack).contains(one->rect))
            damage.cutWords << one->words;
        const QRectF inner = one->rect.adjusted(slack, slack, -slack, -slack);
        for (auto other = one + 1; other != words.end() && other->rect.top() < inner.bottom(); ++other) {
            if (inner.isValid() && inner.intersects(other->rect))
                damage.overlaps.append({one->words, other->words});
        }
    }
    return damage;
}

} // namespace qbqo

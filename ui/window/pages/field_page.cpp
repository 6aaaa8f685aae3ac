#include "field_page.h"

#include "ui/model/markup.h"
#include "ui/window/widgets/keys.h"

#include <QGuiApplication>

#include <cassert>

namespace qbqo {
namespace {

constexpr std::array fieldTopics{FieldTopic::Arithmetic, FieldTopic::Inverse, FieldTopic::Tables};
constexpr std::array operandPairs{Operands::AB, Operands::AC,   Operands::AD,  Operands::BC,
                                  Operands::BD, Operands::AcBd, Operands::AdBc};

} // namespace

FieldPage::FieldPage(Workspace& workspace)
    : Page(workspace, tr("Field")),
      topic_(comboBox(tr("Field topic"), {tr("Sum and product"), tr("Finding c and d"), tr("Tables and powers")})),
      operands_(comboBox(tr("Operands"), {tr("of a and b"), tr("of a and c"), tr("of a and d"), tr("of b and c"),
                                          tr("of b and d"), tr("of ac and bd"), tr("of ad and bc")})),
      hint_(hintLabel()), canvas_(new Canvas(workspace, tr("The field"), std::bind_front(&FieldPage::draw, this))) {
    QHBoxLayout* controls = rowOf({topic_, operands_, nullptr, hint_});
    controls->setStretch(3, 1);
    arrange(controls, canvas_);
    setFocusProxy(canvas_);
    for (const QComboBox* choice : {topic_, operands_})
        connect(choice, &QComboBox::currentIndexChanged, this, &FieldPage::refresh);
    connect(canvas_, &Canvas::hovered, this, &FieldPage::readOut);
    connect(canvas_, &Canvas::pressed, this, &FieldPage::pick);
}

void FieldPage::draw(Scene& scene, const QRectF& area, const Style& style) {
    targets_ = drawField(scene, snapshot(), place(), area, style).targets;
    if (!cursor_)
        return;
    if (const ElementTarget* target = targetAt(*cursor_))
        highlight(scene, target->rect, style.ink.rows, style);
}

const ElementTarget* FieldPage::targetAt(QPointF point) const {
    const auto found =
        std::ranges::find_if(targets_, [point](const ElementTarget& target) { return target.rect.contains(point); });
    return found == targets_.end() || workspace().isConcealed() ? nullptr : &*found;
}

void FieldPage::readOut(QPointF point) {
    const ElementTarget* target = targetAt(point);
    const Field& field = snapshot().recipe.field;
    const auto elementOf = [&](int number) { return polynomialFromInteger(number, field.characteristic()); };
    const auto show = [&](const Element& element) { return elementMarkup(element, field, Notation::Integer); };
    if (target == nullptr) {
        emit readout({});
    } else if (target->a && target->b) {
        const Element u = elementOf(*target->a);
        const Element v = elementOf(*target->b);
        emit readout(QString("%1 + %2 = %3,  %1 · %2 = %4")
                         .arg(show(u), show(v), show(field.add(u, v)), show(field.multiply(u, v))));
    } else {
        const Element element = elementOf(target->a ? *target->a : *target->b);
        emit readout(show(element) + " = " + elementMarkup(element, field, Notation::Terms));
    }
}

void FieldPage::pick(QPointF point) {
    const ElementTarget* target = targetAt(point);
    if (target == nullptr)
        return;
    RecipeEdits edits;
    if (target->a)
        edits.a = concat(*target->a);
    if (target->b)
        edits.b = concat(*target->b);
    if (target->isEither && QGuiApplication::keyboardModifiers().testFlag(Qt::ShiftModifier))
        std::swap(edits.a, edits.b);
    try {
        Notes notes;
        workspace().document().setRecipe(edited(workspace().document().recipe(), edits, notes), tr("Choose values"));
    } catch (const InputError& error) {
        hint_->setTone(Remark::Tone::Bad);
        hint_->sayProblem(error.what());
    }
}

// To the nearest target that way, with a step aside counting for more than a step ahead.
void FieldPage::moveCursor(Cell direction) {
    constexpr double asideWeight = 3;
    assert(!targets_.empty());
    const QPointF from = cursor_.value_or(QPointF());
    const auto effort = [&](const ElementTarget& target) {
        const QPointF offset = target.rect.center() - from;
        if (!cursor_)
            return offset.manhattanLength();
        const double ahead = offset.x() * direction.column + offset.y() * direction.row;
        const double aside = std::abs(offset.x() * direction.row + offset.y() * direction.column);
        return ahead > 1 ? ahead + asideWeight * aside : qInf();
    };
    if (const auto next = std::ranges::min_element(targets_, {}, effort); std::isfinite(effort(*next)))
        cursor_ = next->rect.center();
    readOut(*cursor_);
    canvas_->update();
}

void FieldPage::keyPressEvent(QKeyEvent* event) {
    const std::optional<Cell> arrow = arrowOf(*event, Key::Choose);
    if (arrow && !targets_.empty())
        moveCursor(*arrow);
    else if (cursor_ && isKey(*event, Key::UseChosen))
        pick(*cursor_);
    else
        Page::keyPressEvent(event);
}

void FieldPage::refresh() {
    const FieldTopic topic = place().topic;
    targets_.clear();
    operands_->setVisible(topic == FieldTopic::Arithmetic);
    const bool isSmall = snapshot().recipe.field.size().value_or(UINT64_MAX) <= maxRingFieldSize;
    hint_->setTone(Remark::Tone::Faint);
    if (topic == FieldTopic::Tables && isSmall)
        hint_->say(math(tr("Click, or use the arrows and Enter, to set $a$ and $b$. On the ring, Shift sets $b$.")));
    else
        hint_->say({});
    canvas_->update();
    followComparison();
}

bool FieldPage::advance(int direction) {
    return stepChoice(*topic_, direction);
}

Place FieldPage::place() const {
    Place shown{.view = View::Field, .topic = fieldTopics.at(topic_->currentIndex())};
    if (shown.topic == FieldTopic::Arithmetic)
        shown.operands = operandPairs.at(operands_->currentIndex());
    return shown;
}

bool FieldPage::showPlace(const Place& place) {
    if (place.view != View::Field)
        return false;
    topic_->setCurrentIndex(choiceIndex(fieldTopics, place.topic));
    operands_->setCurrentIndex(choiceIndex(operandPairs, place.operands));
    return true;
}

} // namespace qbqo

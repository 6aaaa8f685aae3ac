#include "vector_sender.h"

#include "ui/scene/strip.h"
#include "ui/views/matrices/panels.h"

namespace qbqo {

VectorBox::VectorBox(Workspace& workspace)
    : workspace_(workspace), payload_(comboBox(tr("What to send"), {tr("Text"), tr("Vector")})),
      input_(named(new QLineEdit(tr("Latin")), tr("Input to send"))),
      canvas_(new Canvas(workspace, tr("Round trip"), std::bind_front(&VectorBox::draw, this))) {
    limitLength(*input_, 2000);
    canvas_->setFocusPolicy(Qt::NoFocus);
    QHBoxLayout* controls = rowOf({labelFor(input_, tr("Send through and back:")), payload_, input_});
    controls->setContentsMargins(10, 6, 10, 0);
    controls->setSpacing(6);
    QVBoxLayout* column = tightColumn(this);
    column->addLayout(controls);
    column->addWidget(canvas_);
    connect(payload_, &QComboBox::currentIndexChanged, this,
            [this](int index) { input_->setText(index == 0 ? tr("Latin") : "1, 2, 0, 1"); });
    connect(input_, &QLineEdit::textChanged, this, &VectorBox::send);
    connect(&runner_, &JobRunner::failed, this, [this](const QString& message) {
        trip_ = {};
        showOutcome("✗ ", message);
    });
}

void VectorBox::showOutcome(const QString& markup, const QString& userText) {
    outcome_ = math(markup) + plain(userText);
    canvas_->update();
}

void VectorBox::send() {
    const std::tuple asked{workspace_.snapshot().recipe, input_->text(), payload_->currentIndex()};
    if (std::exchange(asked_, asked) == asked)
        return;
    const auto payload = static_cast<Payload>(payload_->currentIndex());
    runner_.start(
        {},
        [snapshot = workspace_.snapshot(), text = input_->text(), payload](const Progress& progress) {
            return sendThrough(snapshot, text, payload, progress);
        },
        [this](const RoundTrip& trip) {
            trip_ = trip;
            showOutcome(trip.returned == trip.sent ? tr("✓ $x$ came back") : tr("✗ $x$ did not come back"),
                        trip.returnedText.isEmpty() ? QString() : tr(": “%1”").arg(trip.returnedText));
        });
}

void VectorBox::draw(Scene& scene, QRectF area, const Style& style) const {
    const bool whole = !trip_.sent.empty() && trip_.sent == trip_.returned;
    scene.write(outcome_, {area.center().x(), area.bottom() - style.font.size / 2}, style.font,
                whole ? style.ink.good : style.ink.alarm, Align::Centre, area.width());
    if (trip_.sent.empty() || !asked_)
        return;
    const std::array rows{&trip_.sent, &trip_.mixed, &trip_.returned};
    const auto textAt = [&](int row, int column) {
        return math(elementMarkup((*rows[row])[column], std::get<Recipe>(*asked_).field, style.notation, 12));
    };
    Strip strip{
        {}, {math("$x$"), math("$y$ = $P_{a,b}$·$x$"), math("$P_{c,d}^{T}$·$y$")}, static_cast<int>(trip_.sent.size())};
    for (int column = 0; column < std::min(strip.columns, 80); ++column) {
        for (int row = 0; row < 3; ++row)
            strip.widest = std::max(strip.widest, textAt(row, column),
                                    [](const Text& u, const Text& v) { return u.flat().size() < v.flat().size(); });
    }
    strip.cell = [&](int row, int column) {
        return StripCell{textAt(row, column), row == 1 ? blend(style.ink.wash, style.ink.rows, 0.35) : style.ink.wash,
                         row == 2 && trip_.returned[column] != trip_.sent[column]};
    };
    Style plainStyle = style;
    plainStyle.parts = {.titles = false, .indices = false};
    drawStrip(scene, strip, area.adjusted(0, 0, 0, -1.3 * style.font.size), plainStyle);
}

} // namespace qbqo

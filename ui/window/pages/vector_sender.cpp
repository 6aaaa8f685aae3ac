#include "vector_sender.h"

#include "ui/model/markup.h"
#include "ui/scene/strip.h"

namespace qbqo {
namespace {

constexpr int mostSentCharacters = 2000;
constexpr int mostElementCharacters = 12;
constexpr int mostMeasuredColumns = 80;

} // namespace

VectorSender::VectorSender(Workspace& workspace)
    : workspace_(workspace), payload_(comboBox(tr("What to send"), {tr("Text"), tr("Vector")})),
      input_(named(new QLineEdit(tr("Latin")), tr("Input to send"))),
      canvas_(new Canvas(workspace, tr("Round trip"), std::bind_front(&VectorSender::draw, this))) {
    limitLength(*input_, mostSentCharacters);
    canvas_->setFocusPolicy(Qt::NoFocus);
    QHBoxLayout* controls = rowOf({labelFor(input_, tr("Send through and back:")), payload_, input_});
    controls->setContentsMargins(10, 6, 10, 0);
    controls->setSpacing(6);
    QVBoxLayout* column = tightColumn(this);
    column->addLayout(controls);
    column->addWidget(canvas_);
    connect(payload_, &QComboBox::currentIndexChanged, this,
            [this](int index) { input_->setText(index == 0 ? tr("Latin") : "1, 2, 0, 1"); });
    connect(input_, &QLineEdit::textChanged, this, &VectorSender::send);
    connect(&runner_, &JobRunner::failed, this, [this](const QString& message) {
        trip_ = {};
        showOutcome(math("✗ ") + plain(message));
    });
}

void VectorSender::showOutcome(const Text& outcome) {
    outcome_ = outcome;
    canvas_->update();
}

void VectorSender::send() {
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
            Text outcome = math(trip.returned == trip.sent ? tr("✓ $x$ came back") : tr("✗ $x$ did not come back"));
            if (!trip.returnedText.isEmpty())
                outcome = outcome + plain(tr(": “%1”").arg(trip.returnedText));
            showOutcome(outcome);
        });
}

void VectorSender::draw(Scene& scene, QRectF area, const Style& style) const {
    const bool whole = !trip_.sent.empty() && trip_.sent == trip_.returned;
    const QColor& colour = whole ? style.ink.good : style.ink.alarm;
    scene.write(outcome_, {area.center().x(), area.bottom() - style.font.size / 2}, style.font, colour, Align::Centre,
                area.width());
    if (trip_.sent.empty() || !asked_)
        return;
    enum Row { Sent, Mixed, Returned };
    const std::array rows{&trip_.sent, &trip_.mixed, &trip_.returned};
    const auto textAt = [&](int row, int column) {
        return math(elementMarkup((*rows[row])[column], std::get<Recipe>(*asked_).field, style.notation,
                                  mostElementCharacters));
    };
    Strip strip{
        {}, {math("$x$"), math("$y$ = $P_{a,b}$·$x$"), math("$P_{c,d}^{T}$·$y$")}, static_cast<int>(trip_.sent.size())};
    for (int column = 0; column < std::min(strip.columns, mostMeasuredColumns); ++column) {
        for (const Row row : {Sent, Mixed, Returned}) {
            if (const Text text = textAt(row, column); text.flat().size() > strip.widest.flat().size())
                strip.widest = text;
        }
    }
    strip.cell = [&](int row, int column) {
        const QColor ground = row == Mixed ? blend(style.ink.wash, style.ink.rows, 0.35) : style.ink.wash;
        const bool isWrong = row == Returned && trip_.returned[column] != trip_.sent[column];
        return TileFace{textAt(row, column), ground, isWrong};
    };
    Style plainStyle = style;
    plainStyle.parts = {.titles = false, .indices = false};
    drawStrip(scene, strip, area.adjusted(0, 0, 0, -1.3 * style.font.size), plainStyle);
}

} // namespace qbqo

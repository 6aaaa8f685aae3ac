#include "rounds_page.h"

#include "ui/views/view.h"
#include "ui/window/widgets/keys.h"
#include "ui/window/widgets/theme.h"

namespace qbqo {
namespace {

// Up to this many source cells, a column's step is found well within a frame.
constexpr qint64 instantStepCells = 1 << 16;

constexpr int turnMilliseconds = 700;
constexpr int stepMilliseconds = 1400;

/// A round's columns play in about twelve seconds, unless that is too fast to see or too slow to bear.
int columnMilliseconds(int n) {
    return std::clamp(12000 / n, 40, 900);
}

} // namespace

RoundsPage::RoundsPage(Workspace& workspace)
    : Page(workspace, tr("Rounds")), finder_(new FinderBar(workspace)), transport_(new Transport),
      stride_(comboBox(tr("Step by"), {tr("By round"), tr("By stage"), tr("By column")})),
      blocks_(checkBox(tr("Blocks"))),
      stageCanvas_(new Canvas(workspace, tr("Round"), std::bind_front(&RoundsPage::draw, this))),
      film_(new Canvas(workspace, tr("Filmstrip"), std::bind_front(&RoundsPage::drawFilm, this))) {
    auto* body = new QWidget;
    QVBoxLayout* column = tightColumn(body);
    column->addWidget(stageCanvas_, 6);
    column->addWidget(film_, 1);
    film_->setFocusPolicy(Qt::ClickFocus);
    auto* controls = new QVBoxLayout;
    controls->addWidget(finder_);
    controls->addLayout(rowOf({stride_, blocks_, transport_}));
    arrange(controls, body);
    setFocusProxy(stageCanvas_);

    turning_.setStartValue(0.0);
    turning_.setEndValue(1.0);
    turning_.setDuration(turnMilliseconds);
    connect(&turning_, &QVariantAnimation::valueChanged, stageCanvas_, qOverload<>(&QWidget::update));
    connect(transport_, &Transport::moved, this, [this](int index) { moveTo(timeline().at(index, moment().column)); });
    connect(stride_, &QComboBox::activated, this, [this] {
        Moment next = moment();
        if (timeline().stride == Stride::Round && !next.isClosing())
            next.stage = Stage::Combine;
        moveTo(next);
    });
    blocks_->setToolTip(tr("Colour the columns that draw on the same numbers"));
    connect(blocks_, &QCheckBox::toggled, this, &RoundsPage::refresh);
    connect(finder_, &FinderBar::found, this, [this] {
        round_ = 1;
        stage_ = Stage::Combine;
        setFocus();
    });
    connect(stageCanvas_, &Canvas::pressed, this, &RoundsPage::pick);
    connect(film_, &Canvas::pressed, this, [this](QPointF point) {
        const auto frame =
            std::ranges::find_if(frames_, [&](const FilmFrame& candidate) { return candidate.rect.contains(point); });
        if (frame != frames_.end())
            goTo(Moment(frame->moment), timeline().stride);
    });
    connect(&stepFinder_, &JobRunner::failed, &workspace, &Workspace::problem);
}

Timeline RoundsPage::timeline() const {
    return {snapshot().size(), mostRounds(), static_cast<Stride>(stride_->currentIndex())};
}

Moment RoundsPage::moment() const {
    const int last = mostRounds();
    const Stage stage = last == 0 ? std::max(stage_, Stage::Values) : stage_;
    const int round = stage > Stage::Combine ? last : std::clamp(round_, 1, last);
    return {round, stage, workspace().selection().column};
}

void RoundsPage::goTo(const Moment& moment, Stride stride) {
    transport_->pause();
    stride_->setCurrentIndex(static_cast<int>(stride));
    moveTo(moment);
}

void RoundsPage::moveTo(const Moment& next) {
    const Moment before = moment();
    turning_.stop();
    if (animated_ && (next.round != before.round || next.stage != before.stage))
        stageCanvas_->beginFade();
    if (animated_ && before.stage == Stage::Permutation && next.stage == Stage::Rectangle)
        turning_.start();

    round_ = next.round;
    stage_ = next.stage;
    if (next.column != before.column)
        workspace().select({workspace().selection().row, next.column});
    refresh();
}

void RoundsPage::findStep() {
    const Moment now = moment();
    if (stepHistory_.lock() == snapshot().history && stepMoment_ == now && snapshot().history)
        return;
    step_.reset();
    stepFinder_.cancel();
    stepHistory_ = snapshot().history;
    stepMoment_ = now;
    if (!snapshot().history || now.stage != Stage::Combine)
        return;
    const auto find = [shown = snapshot(), now](const Progress& progress) {
        return explainColumn(*shown.construction, *shown.history, now.round, now.column, progress);
    };
    if (qint64{snapshot().size()} * snapshot().construction->shape.k <= instantStepCells) {
        step_ = find({});
        return;
    }
    stepFinder_.start({}, find, [this](const ColumnStep& step) {
        step_ = step;
        refresh();
    });
}

void RoundsPage::refresh() {
    const Timeline line = timeline();
    const Moment now = moment();
    const bool onColumns = line.stride == Stride::Column && now.stage == Stage::Combine;
    const int period = onColumns ? columnMilliseconds(line.n) : stepMilliseconds;
    transport_->showPosition(line.indexOf(now), line.length(), line.endOfRounds() - 1, period);
    for (QWidget* control : std::initializer_list<QWidget*>{stride_, blocks_, transport_})
        control->setHidden(snapshot().isPlainBinary() && !isComparing());
    followComparison();
    if (isComparing())
        return;
    findStep();

    stageCanvas_->update();
    film_->update();
}

void RoundsPage::draw(Scene& scene, const QRectF& area, const Style& style) {
    const Moment now = moment();
    maps_ = {};
    if (snapshot().isPlainBinary()) {
        scene.excuse(plain(tr("There is nothing to step through.")), area, style);
    } else if (now.isClosing()) {
        maps_ = drawClosingStep(scene, snapshot(), now, area, style);
    } else if (snapshot().history) {
        const double turned = turning_.state() == QAbstractAnimation::Running ? turning_.currentValue().toDouble() : 1;
        const ColumnStep* step = step_ ? &*step_ : nullptr;
        const bool isByColumn = timeline().stride == Stride::Column;
        maps_ = drawRound(scene, snapshot(), {now, step, isByColumn, turned, blocks_->isChecked()}, area, style);
        if (const double side = maps_.panels.front().rect.width(); std::exchange(roundSide_, side) != side)
            QMetaObject::invokeMethod(film_, qOverload<>(&QWidget::update), Qt::QueuedConnection);
    } else {
        const QString waiting =
            workspace().isBusy() ? tr("Replaying the rounds…") : tr("Stopped. Click here to replay the rounds.");
        scene.write(plain(waiting), area.center(), style.font, style.ink.faint, Align::Centre);
    }
}

void RoundsPage::drawFilm(Scene& scene, const QRectF& area, const Style& style) {
    frames_.clear();
    if (snapshot().history && !snapshot().isPlainBinary())
        frames_ = drawFilmstrip(scene, snapshot(), moment(), area, roundSide_, style);
}

void RoundsPage::pick(QPointF point) {
    if (!snapshot().history)
        workspace().resume();
    std::optional<int> column = maps_.rectangle.columnAt(point);
    for (const CellMap& map : maps_.panels) {
        if (const std::optional<Cell> cell = map.cellAt(point))
            column = cell->column;
    }
    if (column)
        workspace().select({workspace().selection().row, *column});
}

void RoundsPage::pickCell(int, Cell cell) {
    workspace().select({workspace().selection().row, cell.column});
}

void RoundsPage::keyPressEvent(QKeyEvent* event) {
    const Cell selected = workspace().selection();
    if (isKey(*event, Key::Back))
        transport_->step(-1);
    else if (isKey(*event, Key::Forward))
        transport_->step(1);
    else if (isKey(*event, Key::First))
        transport_->goToFirst();
    else if (isKey(*event, Key::Last))
        transport_->goToLast();
    else if (isKey(*event, Key::PlayInReverse))
        transport_->togglePlaying(-1);
    else if (isKey(*event, Key::Play))
        transport_->togglePlaying(1);
    else if (isKey(*event, Key::PreviousColumn))
        workspace().select({selected.row, selected.column - 1});
    else if (isKey(*event, Key::NextColumn))
        workspace().select({selected.row, selected.column + 1});
    else
        Page::keyPressEvent(event);
}

void RoundsPage::hideEvent(QHideEvent*) {
    transport_->pause();
}

// In a low window the step itself needs all the room.
void RoundsPage::resizeEvent(QResizeEvent*) {
    constexpr double filmEms = 6.4;
    constexpr double leastPageEms = 36;
    film_->setMinimumHeight(qRound(filmEms * drawingEm(*this)));
    film_->setVisible(height() >= leastPageEms * drawingEm(*this));
}

Place RoundsPage::place() const {
    const Moment now = moment();
    return {.view = View::Step,
            .after = now.isClosing() ? std::nullopt : std::optional(now.round),
            .column = now.column,
            .stage = now.stage,
            .stride = timeline().stride,
            .showsBlocks = blocks_->isChecked()};
}

bool RoundsPage::showPlace(const Place& place) {
    if (viewKind(place.view).roundUse != RoundUse::ShowsOne)
        return false;
    blocks_->setChecked(place.showsBlocks);
    const bool needsStages = place.stride == Stride::Round && place.stage < Stage::Combine;
    goTo({place.after.value_or(maxRounds), place.stage, place.column.value_or(0)},
         needsStages ? Stride::Stage : place.stride);
    return true;
}

} // namespace qbqo

#include "rounds_page.h"

#include "ui/views/rounds/known_sums.h"
#include "ui/views/view.h"
#include "ui/window/widgets/keys.h"
#include "ui/window/widgets/theme.h"

#include <cmath>

namespace qbqo {
namespace {

Stride strideThatStopsAt(const StepState& state, Stride wanted) {
    const bool isPassedOver = wanted == Stride::Round && state.moment.stage < Stage::Combine && !state.isAtStart();
    return isPassedOver ? Stride::Stage : wanted;
}

} // namespace

RoundsPage::RoundsPage(Workspace& workspace)
    : Page(workspace, tr("Rounds")), finder_(new FinderBar(workspace)), transport_(new Transport),
      stride_(comboBox(tr("Step by"), {tr("By round"), tr("By stage"), tr("By column")})),
      blocks_(checkBox(tr("Blocks"))), followsBack_(checkBox(tr("Follow back"))),
      showsAlgorithm_(checkBox(tr("Algorithm"))), controlRows_(new QBoxLayout(QBoxLayout::TopToBottom)),
      stageCanvas_(new Canvas(workspace, tr("Round"), std::bind_front(&RoundsPage::draw, this))),
      film_(new Canvas(workspace, tr("Filmstrip"), std::bind_front(&RoundsPage::drawFilm, this))),
      algorithm_(new Canvas(workspace, tr("The algorithm"), std::bind_front(&RoundsPage::drawPane, this))),
      fallingCopy_(new FallingCopy(this)), swapper_(workspace, *stageCanvas_) {
    auto* body = new QWidget;
    QVBoxLayout* column = tightColumn(body);
    column->addWidget(stageCanvas_, 6);
    column->addWidget(film_, 1);
    auto* controls = new QVBoxLayout;
    controls->addWidget(finder_);
    controls->addLayout(controlRows_);
    controlRows_->addLayout(rowOf({stride_, transport_}), 1);
    controlRows_->addLayout(rowOf({blocks_, followsBack_, showsAlgorithm_, nullptr}));
    arrange(controls, body, nullptr, algorithm_);
    setFocusPolicy(Qt::ClickFocus); // A click on anything else leaves the keys with the picture.
    setFocusProxy(stageCanvas_);
    film_->setFocusPolicy(Qt::NoFocus);
    for (QWidget* control :
         std::initializer_list<QWidget*>{stride_, blocks_, followsBack_, showsAlgorithm_, algorithm_})
        control->setFocusPolicy(Qt::TabFocus);

    stride_->setCurrentIndex(static_cast<int>(Stride::Stage));
    showsAlgorithm_->setChecked(true);
    blocks_->setToolTip(tr("Colour the columns that draw on the same numbers"));
    followsBack_->setToolTip(tr("Follow the selected column back through all rounds"));
    showsAlgorithm_->setToolTip(tr("Show the paper's algorithm beside the picture"));
    connectControls();
    connectCanvases();
}

void RoundsPage::connectControls() {
    connect(transport_, &Transport::moved, this, &RoundsPage::followTransport);
    connect(stride_, &QComboBox::activated, this, [this] {
        Moment next = moment();
        const auto stride = static_cast<Stride>(stride_->currentIndex());
        const bool isAtStart = state().isAtStart();
        if (stride == Stride::Round && !next.isClosing() && !isAtStart)
            next.stage = Stage::Combine;
        followsBack_->setChecked(false);
        goTo(next, stride, isAtStart ? 0 : 1);
    });
    connect(blocks_, &QCheckBox::toggled, this, &RoundsPage::refresh);
    connect(showsAlgorithm_, &QCheckBox::toggled, this, &RoundsPage::refresh);
    connect(followsBack_, &QCheckBox::toggled, this, &RoundsPage::refresh);
    connect(followsBack_, &QCheckBox::pressed, transport_, &Transport::finish);
    connect(finder_, &FinderBar::found, this, [this] {
        transport_->pause();
        round_ = 1;
        stage_ = Stage::Combine;
        at_ = 1;
        setFocus();
    });
    connect(&sumFinder_, &JobRunner::failed, &workspace(), &Workspace::problem);
}

StepTrack RoundsPage::steps() const {
    return {.timeline = {snapshot().size(), mostRounds(), static_cast<Stride>(stride_->currentIndex())},
            .shape = snapshot().construction->shape,
            .isAnimated = animated_,
            .isBrief = isDrawnInBrief()};
}

Moment RoundsPage::moment() const {
    const int last = mostRounds();
    const Stage stage = last == 0 ? std::max(stage_, Stage::Values) : stage_;
    const int round = stage > Stage::Combine ? last : std::clamp(round_, 1, last);
    return {round, stage, workspace().selection().column};
}

StepState RoundsPage::state() const {
    const Moment now = moment();
    return {.moment = now,
            .at = now.stage == stage_ ? at_ : 1,
            .columnByColumn = stride_->currentIndex() == static_cast<int>(Stride::Column),
            .showsBlocks = blocks_->isChecked()};
}

void RoundsPage::setAnimated(bool animated) {
    transport_->finish();
    animated_ = animated;
    if (isVisible())
        refresh();
}

void RoundsPage::goTo(const Moment& moment, Stride stride, double at) {
    {
        const QSignalBlocker quiet(transport_);
        transport_->pause();
    }
    playsWhenReady_ = false;
    stride_->setCurrentIndex(static_cast<int>(strideThatStopsAt({moment, at}, stride)));
    setFrame(moment, at);
    refresh();
}

void RoundsPage::rewind() {
    followsBack_->setChecked(false);
    goTo({1, Stage::Permutation, moment().column}, Stride::Stage, 0);
}

void RoundsPage::setFrame(const Moment& moment, double at) {
    round_ = moment.round;
    stage_ = moment.stage;
    at_ = at;
    if (moment.column != workspace().selection().column)
        workspace().select({workspace().selection().row, moment.column});
}

void RoundsPage::followTransport(double position) {
    const StepState before = state();
    const StepState next = steps().stateAt(position, before);
    setFrame(next.moment, next.at);
    followsBack_->setChecked(false);
    if (next.moment != before.moment || !transport_->isMoving())
        refresh();
    else
        showFrame();
}

void RoundsPage::playStep() {
    playsWhenReady_ = animated_ && at_ == 1 && !followsBack_->isChecked();
    refresh();
}

void RoundsPage::playAnswer() {
    const StepState now = state();
    const double answer = Script(steps().shape, now, steps().isBrief).startOfAnswer();
    if (animated_ && answer < 1 && !playsWhenReady_ && !followsBack_->isChecked())
        playFrom(std::min(now.at, answer));
}

void RoundsPage::playFrom(double at) {
    const StepTrack track = steps();
    StepState start = state();
    start.at = at_ = at;
    const double position = track.positionOf(start);
    transport_->showTrack(track.track(), position);
    transport_->runTo(std::floor(position) + 1);
}

// A step needs the sum of its own round, or for its first frames that of the round before.
void RoundsPage::findSumAhead() {
    Moment needed = moment();
    if (needed.stage == Stage::Permutation)
        --needed.round;
    needed.stage = Stage::Combine;
    if (!snapshot().history || needed.round == 0 || findsSumsAtOnce() || moment().stage > Stage::Values)
        return;
    const bool isSought = soughtIn_.lock() == snapshot().history && sought_ == needed;
    if (isSought || knownSum(snapshot(), needed.round, needed.column))
        return;
    soughtIn_ = snapshot().history;
    sought_ = needed;
    const auto find = [shown = snapshot(), needed](const Progress& progress) {
        return findSum(shown, needed.round, needed.column, progress);
    };
    sumFinder_.start({}, find, [this](const auto&) {
        soughtIn_.reset();
        stageCanvas_->update();
    });
}

void RoundsPage::refresh() {
    const StepTrack track = steps();
    transport_->showTrack(track.track(), track.positionOf(state()));
    if (mostRounds() == 0 && workspace().isCurrent())
        followsBack_->setChecked(false);
    fitControls();
    followComparison();
    if (!isComparing())
        findSumAhead();
    film_->update();
    showFrame();
    if (playsWhenReady_ && workspace().isCurrent() && snapshot().history) {
        playsWhenReady_ = false;
        playFrom(0);
    }
}

void RoundsPage::pickCell(int, Cell cell) {
    transport_->finish();
    workspace().select({workspace().selection().row, cell.column});
}

void RoundsPage::keyPressEvent(QKeyEvent* event) {
    const bool choosesColumn = isKey(*event, Key::PreviousColumn) || isKey(*event, Key::NextColumn);
    if (choosesColumn || isKey(*event, Key::PutBack) || isKey(*event, Key::UseChosen))
        transport_->finish();
    if (isKey(*event, Key::Swap))
        showWholeStep();
    if (!isComparing() && swapper_.takeKey(*event))
        return;
    const Cell selected = workspace().selection();
    if (choosesColumn)
        workspace().select({selected.row, selected.column + (isKey(*event, Key::NextColumn) ? 1 : -1)});
    else if (!transport_->isEnabled() || !takeTransportKey(*event))
        Page::keyPressEvent(event);
}

bool RoundsPage::takeTransportKey(const QKeyEvent& key) {
    if (isKey(key, Key::Back))
        transport_->step(-1);
    else if (isKey(key, Key::Forward))
        transport_->step(1);
    else if (isKey(key, Key::First))
        transport_->goToFirst();
    else if (isKey(key, Key::Last))
        transport_->goToLast();
    else if (isKey(key, Key::PlayInReverse))
        transport_->togglePlaying(-1);
    else if (isKey(key, Key::Play) && (transport_->isPlaying() || transport_->isMoving()))
        transport_->pause();
    else if (isKey(key, Key::Play))
        transport_->togglePlaying(1);
    else
        return false;
    return true;
}

void RoundsPage::pauseOrGoOn() {
    if (transport_->isPlaying() || transport_->isMoving())
        transport_->pause();
    else if (state().at < 1)
        playFrom(state().at);
}

// A number can be taken only from a row that has been drawn at rest.
void RoundsPage::showWholeStep() {
    transport_->finish();
    if (state().at < 1)
        goTo(moment(), steps().timeline.stride);
    stageCanvas_->repaint();
}

// While a number is in hand, the arrows and Esc are not the presenter's.
bool RoundsPage::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && swapper_.wantsKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return Page::event(event);
}

void RoundsPage::hideEvent(QHideEvent*) {
    transport_->finish();
}

void RoundsPage::resizeEvent(QResizeEvent*) {
    fitControls();
}

// Qt would pass the focus of a control that goes to the sidebar, where an arrow changes the matrix.
void RoundsPage::fitControls() {
    const QWidget* focused = window()->focusWidget();
    const bool hadFocus = isAncestorOf(focused);
    const bool hasSteps = !snapshot().isPlainBinary() || isComparing();
    for (QWidget* control : std::initializer_list<QWidget*>{stride_, blocks_, followsBack_, transport_})
        control->setVisible(hasSteps);
    const bool isOpen = !workspace().isConcealed(); // Other steps, or the blocks, would answer a question.
    stride_->setEnabled(isOpen);
    transport_->setEnabled(isOpen);
    followsBack_->setEnabled(isOpen && mostRounds() > 0);
    blocks_->setEnabled(followsBack_->isEnabled() && !followsBack_->isChecked());
    fitPanes();
    if (hadFocus && window()->focusWidget() != focused)
        setFocus();
}

// In a small window the step itself needs all the room.
void RoundsPage::fitPanes() {
    constexpr double leastEmsForOneRow = 58;
    constexpr double filmEms = 6.4;
    constexpr double leastEmsForFilm = 38;
    constexpr QSizeF leastEmsForAlgorithm(46, 28);
    constexpr double mostShareOfAlgorithm = 0.3;
    const double em = drawingEm(*this);
    const bool hasRoomForOneRow = width() >= leastEmsForOneRow * emOf(*this);
    controlRows_->setDirection(hasRoomForOneRow ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    film_->setMinimumHeight(qRound(filmEms * em));
    film_->setVisible(height() >= leastEmsForFilm * em);

    const bool hasRoom = width() >= leastEmsForAlgorithm.width() * em && height() >= leastEmsForAlgorithm.height() * em;
    const bool isOffered = hasRoom && !transport_->isHidden();
    showsAlgorithm_->setVisible(isOffered);
    showsAlgorithm_->setEnabled(!followsBack_->isChecked());
    algorithm_->setFixedWidth(qRound(std::min(algorithmWidthEms * em, mostShareOfAlgorithm * width())));
    algorithm_->setVisible(isOffered && showsAlgorithm_->isChecked() && !followsBack_->isChecked());
}

// On the way to a step, it is that step.
Place RoundsPage::place() const {
    StepState goal = state();
    if (followsBack_->isChecked())
        return {.view = View::Lineage, .column = goal.moment.column};
    if (transport_->isMoving())
        goal = steps().stateAt(transport_->destination(), goal);
    Place place = placeOf(goal);
    place.stride = static_cast<Stride>(stride_->currentIndex());
    place.at = std::round(place.at * 1000) / 1000;
    place.showsAlgorithm = showsAlgorithm_->isChecked();
    return place;
}

Place RoundsPage::drawnPlace() const {
    return transport_->isMoving() ? placeOf(state()) : comparedPlace();
}

bool RoundsPage::showPlace(const Place& place) {
    if (place.view == View::Lineage) {
        transport_->finish();
        workspace().select({workspace().selection().row, place.column.value_or(0)});
        followsBack_->setChecked(true);
        return true;
    }
    if (viewKind(place.view).roundUse != RoundUse::ShowsOne)
        return false;
    followsBack_->setChecked(false);
    blocks_->setChecked(place.showsBlocks);
    showsAlgorithm_->setChecked(place.showsAlgorithm);
    if (place.view == View::Motion) {
        goTo({1, Stage::Permutation, place.column.value_or(0)}, Stride::Stage, 0);
        return true;
    }
    const Moment asked{place.after.value_or(maxRounds), place.stage, place.column.value_or(0)};
    const Stride stride = strideThatStopsAt({asked, place.at}, place.stride);

    // A lesson's place is asked for again once its matrix is built, and its motion must go on.
    const Place goal = this->place();
    const bool isOnItsWay = (transport_->isMoving() || playsWhenReady_) && goal.stage == asked.stage &&
                            goal.stride == stride && goal.column == asked.column && goal.at == place.at &&
                            (asked.isClosing() || round_ == asked.round);
    if (!isOnItsWay)
        goTo(asked, stride, place.at);
    return true;
}

} // namespace qbqo

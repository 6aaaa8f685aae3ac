// What the Rounds page draws, and what the pointer does there.

#include "rounds_page.h"
#include "ui/scene/motion.h"
#include "ui/views/rounds/lineage_scene.h"
#include "ui/views/rounds/round_layout.h"
#include "ui/views/rounds/staging.h"

namespace qbqo {

void RoundsPage::connectCanvases() {
    connect(stageCanvas_, &Canvas::pressed, this, &RoundsPage::pick);
    connect(stageCanvas_, &Canvas::hovered, this, &RoundsPage::point);
    connect(stageCanvas_, &Canvas::released, this, [this](QPointF point) { swapper_.release(point); });
    connect(algorithm_, &Canvas::pressed, this, &RoundsPage::goToLine);
    connect(algorithm_, &Canvas::hovered, this,
            [this](QPointF point) { algorithm_->setCursor(lineAt(point) ? Qt::PointingHandCursor : Qt::ArrowCursor); });
    connect(film_, &Canvas::pressed, this, [this](QPointF point) {
        const auto frame =
            std::ranges::find_if(frames_, [&](const FilmFrame& candidate) { return candidate.rect.contains(point); });
        if (frame == frames_.end() || workspace().isConcealed())
            return;
        const Moment chosen = frame->moment;
        followsBack_->setChecked(false);
        goTo(chosen, steps().timeline.stride);
    });
}

void RoundsPage::showFrame() {
    for (Canvas* canvas : {stageCanvas_, algorithm_, &comparisonCanvas()}) {
        canvas->holdWords(transport_->isMoving());
        canvas->update();
    }
    dropFinishedRound();
}

void RoundsPage::dropFinishedRound() {
    const StepState now = state();
    const Moment finished{now.moment.round - (now.moment.isClosing() ? 0 : 1), Stage::Combine, now.moment.column};
    const auto frame = std::ranges::find(frames_, finished, &FilmFrame::moment);
    const bool followsRound = now.moment.stage == Stage::Permutation || now.moment.stage == Stage::Values;
    if (!maps_.finished || !followsRound || !film_->isVisible() || frame == frames_.end()) {
        fallingCopy_->hide();
        return;
    }
    Cells product = *maps_.finished;
    product.rect.translate(stageCanvas_->mapTo(this, QPoint()));
    const double roomMade = Script(snapshot().construction->shape, now, false).progress(Movement::MakeRoom, now.at);
    fallingCopy_->showBetween(product, frame->rect.translated(film_->mapTo(this, QPoint())),
                              shareWithin(roomMade, 0.1, 0.7));
}

// Up to this many source cells, a column's sum is found well within a frame.
bool RoundsPage::findsSumsAtOnce() const {
    constexpr qint64 mostCells = 1 << 16;
    return qint64{snapshot().size()} * snapshot().construction->shape.k <= mostCells;
}

/// By the pointer, or else by the keys that walk the cells of a table.
std::optional<Cell> RoundsPage::pointedCell() const {
    if (moment().stage != Stage::Combine || std::ssize(maps_.panels) <= AfterPanel)
        return std::nullopt;
    std::optional<Cell> cell = hovered_;
    const std::optional<Canvas::ReadingCursor>& cursor = stageCanvas_->readingCursor();
    const std::vector<DescribedTable>& tables = stageCanvas_->description().tables;
    if (!cell && cursor && cursor->table < std::ssize(tables) &&
        tables[cursor->table].rect == maps_.panels[AfterPanel].rect)
        cell = cursor->cell;
    if (cell && std::max(cell->row, cell->column) >= snapshot().size())
        return std::nullopt;
    return cell;
}

void RoundsPage::draw(Scene& scene, const QRectF& area, const Style& style) {
    StepState now = state();
    now.findsSums = findsSumsAtOnce();
    now.pointed = pointedCell();
    if (playsWhenReady_)
        now.at = 0;
    maps_ = {};
    std::optional<int> swappedRound;
    if (snapshot().isPlainBinary()) {
        scene.excuse(plain(tr("There is nothing to step through.")), area, style);
    } else if (followsBack_->isChecked() && snapshot().rounds() > 0) {
        maps_.rectangle = drawLineage(scene, snapshot(), now.moment.column, area, style);
    } else if (now.moment.isClosing() || snapshot().history) {
        maps_ = drawStep(scene, snapshot(), now, area, style);
        if (!now.moment.isClosing() && now.at >= 1)
            swappedRound = now.moment.round;
    } else {
        const QString waiting =
            workspace().isBusy() ? tr("Replaying the rounds…") : tr("Stopped. Click here to replay the rounds.");
        scene.write(plain(waiting), area.center(), style.font, style.ink.faint, Align::Centre);
    }
    swapper_.showRow(swappedRound, maps_.rectangle);
    if (swappedRound)
        drawRowHelp(scene, area, style);
    swapper_.draw(scene, style);

    const double side = productSideIn(area, snapshot().construction->shape, style);
    if (std::exchange(roundSide_, side) != side)
        QMetaObject::invokeMethod(film_, qOverload<>(&QWidget::update), Qt::QueuedConnection);
}

/// The first stages mark no column, so the keyboard's place in the row gets a frame of its own.
void RoundsPage::drawRowHelp(Scene& scene, const QRectF& area, const Style& style) const {
    if (stage_ < Stage::Incidence && workspace().hasSelection())
        highlight(scene, maps_.rectangle.tileAt(0, moment().column).rect, style.ink.selected, style);
    const Font font = fontOfStep(area, style);
    if (stage_ == Stage::Permutation && area.height() >= leastEmsWithKeyLine * font.size)
        scene.label(plain(tr("Drag one number onto another to swap them.")),
                    {area.center().x(), area.bottom() - keyLineEms * font.size / 2}, font.scaled(0.85), style.ink.faint,
                    Align::Centre, area.width());
}

void RoundsPage::drawFilm(Scene& scene, const QRectF& area, const Style& style) {
    frames_.clear();
    if (snapshot().history && !snapshot().isPlainBinary())
        frames_ = drawFilmstrip(scene, snapshot(), state(), area, roundSide_, style);
}

void RoundsPage::drawPane(Scene& scene, const QRectF& area, const Style& style) {
    const double em = style.font.size;
    scene.fill(style.snapped({0, area.top() + em / 2, style.hairline(), area.height() - em}), style.ink.rule);
    const bool isOfOneMatrix = !isComparing() && mostRounds() == snapshot().rounds();
    const AlgorithmSubject subject =
        isOfOneMatrix ? AlgorithmSubject(snapshot()) : AlgorithmSubject(workspace().comparisonWorker().grid().members);
    lines_ = drawAlgorithm(scene, subject, state(), mostRounds(), area, style);
}

void RoundsPage::pick(QPointF point) {
    if (!snapshot().history)
        workspace().resume();
    if (transport_->isMoving()) { // What was aimed at may have moved on.
        transport_->finish();
        return;
    }
    if (state().at < 1 && maps_.rectangle.columnAt(point))
        showWholeStep();
    swapper_.press(point);
    std::optional<int> column = maps_.rectangle.columnAt(point);
    for (const CellMap& map : maps_.panels) {
        if (const std::optional<Cell> cell = map.cellAt(point))
            column = cell->column;
    }
    if (column)
        workspace().select({workspace().selection().row, *column});
}

void RoundsPage::point(QPointF point) {
    std::optional<Cell> cell;
    if (moment().stage == Stage::Combine && std::ssize(maps_.panels) > AfterPanel)
        cell = maps_.panels[AfterPanel].cellAt(point);
    if (std::exchange(hovered_, cell) != cell)
        stageCanvas_->update();
    const bool isOnRow = swapper_.hover(point);
    emit readout(isOnRow ? tr("Drag a number of $R$ onto another to swap them, or press X.") : QString());
}

// While a question is up, no line leads anywhere.
std::optional<AlgorithmLine> RoundsPage::lineAt(QPointF point) const {
    const auto line =
        std::ranges::find_if(lines_, [point](const AlgorithmLine& one) { return one.rect.contains(point); });
    if (line == lines_.end() || workspace().isConcealed())
        return std::nullopt;
    return *line;
}

void RoundsPage::goToLine(QPointF point) {
    const std::optional<AlgorithmLine> line = lineAt(point);
    if (!line)
        return;
    const Stride stride = steps().timeline.stride;
    if (line->isStart) {
        goTo(line->moment, stride, 0);
    } else {
        goTo(line->moment, stride);
        playStep();
    }
}

} // namespace qbqo

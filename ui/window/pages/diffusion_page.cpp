#include "diffusion_page.h"

#include "ui/compare/facts.h"
#include "ui/model/diffusion_words.h"
#include "ui/model/markup.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"
#include "ui/scene/chart_drawing.h"
#include "ui/views/diffusion/diffusion_chart.h"
#include "ui/window/widgets/chart_widget.h"
#include "ui/window/widgets/keys.h"
#include "ui/window/widgets/theme.h"

#include <cassert>

namespace qbqo {
namespace {

/// The target of the verdict's link to a larger matrix. That of its other link is a number of rounds.
constexpr auto largerSizeLink = "larger";

} // namespace

DiffusionPage::DiffusionPage(Workspace& workspace)
    : Page(workspace, tr("Diffusion")),
      choice_(comboBox(tr("Diffusion picture"), {tr("A vector's trail"), tr("Branch number by round")})),
      typed_(new TextInput(tr("Ones of your vector"), TextInput::Arrows::Without)),
      toWitness_(pushButton(tr("Show the Worst Vector"))),
      canvas_(new Canvas(workspace, tr("Trail"), std::bind_front(&DiffusionPage::draw, this))),
      chart_(new ChartWidget(tr("Branch number chart"))),
      verdict_(named(proseLabel(Remark::Tone::Plain), tr("Diffusion verdict"))), searches_(new SearchBar(workspace)) {
    verdict_->announceChanges();
    verdict_->setContentsMargins(10, 6, 10, 6);
    typed_->setPlaceholder(tr("your own vector, such as 0, 3; or click in the strip marked x"));
    auto* pictures = new QHBoxLayout;
    pictures->addWidget(canvas_, 8);
    pictures->addWidget(chart_, 5);
    auto* body = new QWidget;
    QVBoxLayout* column = tightColumn(body);
    auto* definition = named(proseLabel(Remark::Tone::Faint), tr("What a branch number is"));
    column->addWidget(definition);
    definition->setContentsMargins(10, 0, 10, 2);
    definition->say(math(tr("Branch number: the fewest ones that a vector $x$ ≠ 0 and $x$·$P$ hold together, in bits "
                            "and not bytes. Higher is better.")));
    column->addLayout(pictures, 1);
    column->addWidget(verdict_);
    column->addWidget(searches_);
    arrange(rowOf({choice_, labelFor(typed_, tr("Ones at")), typed_, toWitness_}), body, canvas_);
    setFocusPolicy(Qt::ClickFocus);
    setFocusProxy(canvas_);
    typed_->isRefused = [this] { return !problem_.isEmpty(); };

    connect(choice_, &QComboBox::currentIndexChanged, this, &DiffusionPage::refresh);
    connect(searches_, &SearchBar::searchEnded, this, [this] {
        if (isVisible())
            refresh();
    });
    connect(typed_, &TextInput::entered, this, &DiffusionPage::takeTyped);
    connect(toWitness_, &QPushButton::clicked, this, [this] { takeTyped({}); });
    connect(canvas_, &Canvas::hovered, this, &DiffusionPage::hover);
    connect(canvas_, &Canvas::pressed, this, [this](QPointF point) {
        if (const std::optional<int> position = positionAt(point))
            toggle(*position);
        else if (isComparing())
            compared().click(point);
    });
    connect(verdict_, &QLabel::linkActivated, this, [&workspace](const QString& link) {
        if (link == largerSizeLink)
            workspace.document().edit({.n = concat(paperLargestSize)}, tr("Change n"));
        else
            workspace.document().edit({.rounds = link.toStdString()}, tr("Change rounds"));
    });
}

bool DiffusionPage::showsTrail() const {
    return choice_->currentIndex() == 0;
}

std::optional<int> DiffusionPage::positionAt(QPointF point) const {
    constexpr double reachPixels = 7;
    for (const PositionRuler& ruler : rulers_) {
        const bool isCrowded = ruler.n > ruler.rect.width() / 3;
        if (ruler.rect.contains(point))
            return ruler.positionAt(point, own_, isCrowded ? reachPixels : 0);
    }
    return std::nullopt;
}

void DiffusionPage::hover(QPointF point) {
    pointAt(positionAt(point));
    if (cursor_ || !isComparing())
        return;
    const std::optional<int> member = compared().memberAt(point);
    const Text verdict = member ? verdictOnMember(*member) : Text();
    QString pointed = compared().describePoint(point);
    if (!verdict.isEmpty())
        pointed += "  ·  " + literally(verdict.flat());
    emit readout(pointed);
}

void DiffusionPage::pointAt(std::optional<int> position) {
    if (std::exchange(cursor_, position) == position)
        return;
    if (position)
        emit readout(tr("Position %1: click, or press Enter, to switch it in a vector of your own").arg(*position));
    else
        emit readout({});
    canvas_->update();
}

void DiffusionPage::toggle(int position) {
    if (std::erase(own_, position) == 0)
        own_.insert(std::ranges::lower_bound(own_, position), position);
    problem_.clear();
    refresh();
}

void DiffusionPage::takeTyped(const QString& text) {
    try {
        const Ones ones = parseOnes(text);
        if (!ones.empty() && ones.back() >= largestSize())
            refuseInput(tr("Positions run from 0 to %1.").arg(largestSize() - 1));
        own_ = ones;
        problem_.clear();
        choice_->setCurrentIndex(0);
    } catch (const InputError& error) {
        problem_ = error.what();
    }
    refresh();
}

void DiffusionPage::keyPressEvent(QKeyEvent* event) {
    const std::optional<Cell> arrow = arrowOf(*event, Key::Choose);
    const int last = largestSize() - 1;
    if (showsTrail() && arrow && arrow->column != 0)
        pointAt(cursor_ ? std::clamp(*cursor_ + arrow->column, 0, last) : 0);
    else if (showsTrail() && cursor_ && isKey(*event, Key::UseChosen))
        toggle(std::min(*cursor_, last));
    else
        Page::keyPressEvent(event);
}

void DiffusionPage::draw(Scene& scene, QRectF area, const Style& style) {
    rulers_.clear();
    if (isComparing()) {
        drawCompared(scene, area, style);
        return;
    }
    const QString reason = qs(whyNoBranchNumber(*snapshot().construction));
    if (!reason.isEmpty() || !snapshot().spread) {
        const QString waiting =
            workspace().isBusy() ? tr("Searching…") : tr("The search was stopped. Press Search Longer to go on.");
        scene.excuse(plain(reason.isEmpty() ? waiting : reason), area, style);
        return;
    }
    constexpr double leastKeyedEms = 26;
    if (area.height() >= leastKeyedEms * style.font.size) {
        const std::vector<Series> key = trailKey(*snapshot().spread, style.ink);
        Scene trial;
        area.setBottom(area.bottom() - drawLegend(trial, key, {0, 0, area.width(), 0}, style));
        drawLegend(scene, key, area.translated(0, area.height()), style);
        area.setBottom(area.bottom() - style.font.size / 2);
    }
    drawCursor(scene, rulers_.emplace_back(drawTrail(scene, snapshot(), own_.empty(), area, style)), style);
}

void DiffusionPage::drawCompared(Scene& scene, const QRectF& area, const Style& style) {
    const auto drawMember = [this](Scene& into, const ViewRequest& request, int) {
        const ViewKind& kind = viewKind(request.place().view);
        if (kind.id != View::Trail)
            return kind.draw(into, request);
        const bool isWitness = request.place().vector.empty();
        rulers_.push_back(drawTrail(into, request.snapshot, isWitness, request.area, request.style));
        drawCursor(into, rulers_.back(), request.style);
        return Drawn{request.area.bottom()};
    };
    Style own = style;
    own.parts.notes = showsTrail(); // A chart's notes are the verdict, which stands under it.
    compared().draw(scene, area, own, comparedPlace(), drawMember);
}

void DiffusionPage::drawCursor(Scene& scene, const PositionRuler& ruler, const Style& style) const {
    if (cursor_ && *cursor_ < ruler.n)
        scene.outline(style.snapped(ruler.rectOf(*cursor_, 3 * style.hairline())), style.ink.selected,
                      2 * style.hairline());
}

void DiffusionPage::trace() {
    const Snapshot& shown = snapshot();
    const Ones wanted = own_.empty() && shown.branch ? shown.branch->witness : own_;
    const bool isAsked = tracedIn_.lock() == shown.construction && traced_ == wanted;
    const bool isShown = shown.spread && shown.spread->layers.front().ones == wanted;
    const bool canTrace = !wanted.empty() && wanted.back() < shown.size() && workspace().isCurrent();
    const bool isInHand = isAsked && (isShown || workspace().trailJobs().isBusy());
    if (!canTrace || isInHand)
        return;
    tracedIn_ = shown.construction;
    traced_ = wanted;
    workspace().trailJobs().start(
        tr("Tracing"),
        [built = shown.construction, wanted](const Progress& progress) {
            Snapshot fuller{.construction = built};
            fuller.addSpread(wanted, progress);
            return fuller;
        },
        [this](const Snapshot& fuller) { workspace().learn(fuller); });
}

void DiffusionPage::showVerdict() {
    const Snapshot& shown = snapshot();
    const bool isWithheld = workspace().isConcealed() || workspace().withholdsWhatComesLater();
    verdict_->setTone(problem_.isEmpty() ? Remark::Tone::Plain : Remark::Tone::Bad);
    if (!problem_.isEmpty())
        verdict_->sayProblem(problem_);
    else if (isWithheld || (!shown.branch && !isComparing()))
        verdict_->say(plain(QString(QChar::Nbsp)));
    else if (isComparing() && !(shown.branch && searches_->isSearchingLong()))
        sayComparedFindings();
    else if (searches_->isSearching())
        verdict_->say(plain(tr("Searching: so far the branch number is from %1 to %2.")
                                .arg(shown.branch->lower)
                                .arg(shown.branch->upper)));
    else
        sayFindings();
}

void DiffusionPage::sayFindings() {
    const Snapshot& shown = snapshot();
    assert(shown.branch);
    QString words = diffusionVerdict(shown);
    if (chart_->isVisibleTo(this) || isCurveFlat(shown))
        words += ' ' + remarkOnCurve(shown);
    const bool isSeeded = shown.recipe.blueprint.comesFrom<SeededRounds>();
    const std::optional<int> rounds = roundsWanted(shown);
    QString link;
    if (isSeeded && rounds)
        link = linkHtml(QString::number(*rounds), tr("Use %1 rounds").arg(*rounds));
    else if (isSeeded && isCurveFlat(shown))
        link = linkHtml(largerSizeLink, tr("Try n = %1").arg(paperLargestSize));
    verdict_->say(plain(words.trimmed()), link);
}

Text DiffusionPage::verdictOnMember(int member) {
    const ComputedMembers* computed = compared().computed();
    if (computed == nullptr || member >= std::ssize(computed->members) || workspace().isConcealed())
        return {};
    const Snapshot& own = computed->snapshots()[member];
    return own.branch ? plain(diffusionVerdict(own)) : Text();
}

// Of both where there are two, and otherwise of the live one. The pointer brings up that of any other.
void DiffusionPage::sayComparedFindings() {
    const ComputedMembers* computed = compared().computed();
    if (computed == nullptr || computed->members.empty()) {
        if (!workspace().isBusy()) // Until then the old words stay, and so does the room of the pictures.
            verdict_->say(plain(QString(QChar::Nbsp)));
        return;
    }
    const std::vector<QStringList> facts = sortFacts(computed->comparison, computed->members).own;
    const auto sentenceOn = [&](int member) {
        QStringList name = facts[member];
        if (computed->comparison.kept)
            name = QStringList{member == 0 ? tr("Kept") : tr("Current")};
        else if (!computed->members[member].file.isEmpty())
            name.prepend(literally(computed->members[member].file.section('/', -1)));
        const Text verdict = verdictOnMember(member);
        return verdict.isEmpty() ? Text() : joinedTexts({math(name.join(", ")).inBold(), verdict}, ": ");
    };
    Text words;
    if (computed->members.size() == 2)
        words = joinedTexts({sentenceOn(0), sentenceOn(1)}, "\n");
    else if (const std::optional<int> live = compared().liveMember())
        words = sentenceOn(*live);
    verdict_->say(words.isEmpty() ? plain(tr("Click a picture, or point at it, to read its branch number.")) : words);
}

void DiffusionPage::showChart() {
    const Snapshot& shown = snapshot();
    const bool awaitsCurve = !shown.likely && searches_->isSearching() && shown.size() <= maxLikelySize;
    if (shown.branch && !awaitsCurve) {
        const Chart chart = diffusionChart(shown, currentInk().following(workspace().document().look().palette));
        chart_->display(workspace().isConcealed() ? chart.blanked() : chart);
    } else if (searches_->isSearching()) {
        chart_->display({plain(tr("Working it out…"))});
    } else {
        chart_->display({plain(tr("The search was stopped. Press Search Longer to go on."))});
    }
}

// Qt would pass the focus from a picture that goes to the next control, and not to the picture that stays.
void DiffusionPage::showPictures(bool withCanvas, bool withChart) {
    const QWidget* focused = window()->focusWidget();
    const bool losesFocus = (focused == canvas_ && !withCanvas) || (focused == chart_ && !withChart);
    QWidget* first = chart_;
    if (withCanvas)
        first = canvas_;
    first->show();
    setFocusProxy(first);
    if (losesFocus)
        setFocus();
    canvas_->setVisible(withCanvas);
    chart_->setVisible(withChart);
}

void DiffusionPage::refresh() {
    constexpr double leastEmsForBoth = 62;
    // Up to here the curve is a flat line, or nearly, and tells nothing beside a trail.
    constexpr int mostFlatSize = 16;
    const Snapshot& shown = snapshot();
    const bool applies = whyNoBranchNumber(*shown.construction).empty();
    if (workspace().isCurrent() && !isComparing())
        std::erase_if(own_, [&](int position) { return position >= shown.size(); });
    searches_->follow();
    if (applies)
        trace();
    const bool hasTrails = applies || isComparing();
    choice_->setEnabled(hasTrails);
    typed_->setEnabled(hasTrails);
    if (problem_.isEmpty())
        typed_->showValue(qs(joined(own_, ", ")));
    toWitness_->setEnabled(hasTrails && (!own_.empty() || !problem_.isEmpty()));

    const bool hasCurve = shown.followsLaws() && shown.size() <= maxLikelySize && shown.size() > mostFlatSize;
    const bool hasRoomForBoth = width() >= leastEmsForBoth * drawingEm(*this);
    const bool showsBoth = hasCurve && hasRoomForBoth && !workspace().withholdsWhatComesLater();
    const bool showsChart = applies && !isComparing() && (!showsTrail() || showsBoth);
    canvas_->setAccessibleName(isComparing() ? tr("Comparison") : tr("Trail"));
    showPictures(showsTrail() || !showsChart, showsChart);
    if (showsChart)
        showChart();
    canvas_->update();
    followComparison();
    showVerdict();
}

void DiffusionPage::resizeEvent(QResizeEvent*) {
    if (isVisible())
        refresh();
}

bool DiffusionPage::advance(int direction) {
    return stepChoice(*choice_, direction);
}

Place DiffusionPage::place() const {
    if (!showsTrail())
        return {.view = View::Diffusion};
    Place shown{.view = View::Trail, .vector = own_};
    std::erase_if(shown.vector, [this](int position) { return position >= largestSize(); });
    return shown;
}

bool DiffusionPage::showPlace(const Place& place) {
    if (place.view != View::Trail && place.view != View::Diffusion)
        return false;
    own_ = place.vector;
    problem_.clear();
    const QSignalBlocker quiet(choice_);
    choice_->setCurrentIndex(place.view == View::Trail ? 0 : 1);
    if (isVisible())
        refresh();
    return true;
}

} // namespace qbqo

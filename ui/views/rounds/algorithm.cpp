#include "algorithm.h"

#include "rectangle_strip.h"
#include "round_scene.h"
#include "round_words.h"
#include "script.h"
#include "tableau.h"
#include "ui/model/markup.h"
#include "ui/model/strings.h"
#include "ui/scene/motion.h"

namespace qbqo {
namespace {

constexpr double linePitchEms = 2.55; ///< A line, and under it the room for its values.
constexpr double titleEms = 3.2;
constexpr double numberEms = 1.9;
constexpr double loopIndentEms = 1;

struct Statement {
    QString words;
    Stage stage = Stage::Permutation;
    enum class Role { Start, Loop, InRound, Closing } role = Role::InRound;
};

using Role = Statement::Role;

std::vector<Statement> papersStatements() {
    return {{tr("Take the triplet ($n$, $k$, rot)."), Stage::Permutation, Role::Start},
            {tr("Start from $D^{(0)}$ = $I$."), Stage::Permutation, Role::Start},
            {tr("For each round $j$:"), Stage::Permutation, Role::Loop},
            {tr("Draw a permutation $R$ = $R_{0}$."), Stage::Permutation},
            {tr("$R_{i}$ = RotateLeft($R_{0}$, $i$·rot), $i$ < $k$."), Stage::Rectangle},
            {tr("Mark each column $C_{i}$ in $M_{j}$."), Stage::Incidence},
            {tr("$D^{(j)}_{i}$ = sum of $D^{(j−1)}_{ℓ}$, $ℓ$ in $C_{i}$."), Stage::Combine},
            {tr("$P$ is the last $D$. Put in $a$ and $b$."), Stage::Values, Role::Closing},
            {tr("Transpose $P$."), Stage::Transpose, Role::Closing},
            {tr("Put $c$ and $d$ in $P^{T}$."), Stage::InverseValues, Role::Closing},
            {tr("Multiply $P_{a,b}$ by $P_{c,d}^{T}$."), Stage::Multiply, Role::Closing}};
}

/// Where a matrix departs from the paper, the line says what is done in its place.
QString wordsOfLine(const Statement& statement, bool isFirst, const AlgorithmSubject& subject) {
    if (isFirst && !subject.hasTriplet)
        return tr("Take $n$, $k$ and rot.");
    if (statement.stage == Stage::Rectangle && subject.hasPadding) {
        if (subject.single == nullptr)
            return tr("Rotate all but any padding by $i$·rot.");
        return tr("Rotate the first %1 by $i$·rot, $i$ < $k$.").arg(subject.single->construction->shape.span);
    }
    if (statement.stage == Stage::Values && !subject.isLastProduct)
        return tr("Put $a$ and $b$ in $P$.");
    if (statement.stage == Stage::Multiply && !subject.isOrthogonal)
        return subject.single == nullptr ? tr("Multiply by the transpose.") : tr("Multiply $P$ by $P^{T}$.");
    return statement.words;
}

/// A step begins under the heading of the one before, and the lit line changes with the heading.
StepState headedStep(const Snapshot* snapshot, StepState state, int rounds) {
    bool hasOldHeading = state.at <= 0;
    Timeline motions{.rounds = rounds, .stride = Stride::Stage};
    if (snapshot != nullptr) {
        const Script script(snapshot->construction->shape, state, false);
        hasOldHeading = script.progress(Movement::MakeRoom, state.at) < endOfOldHeading;
        motions = motionsOf(*snapshot, state);
    }
    if (const std::optional<Moment> before = motions.before(state.moment); before && hasOldHeading) {
        state.moment = *before;
        state.at = 1;
    }
    return state;
}

bool isRunning(const Statement& statement, const StepState& state) {
    if (state.isAtStart())
        return statement.role == Role::Start;
    return statement.stage == state.moment.stage && statement.role >= Role::InRound;
}

/// A later line can give an answer away. The opening lines name k, rot and D, which the first round has yet to explain.
bool isLineKeptBack(const Statement& statement, const Moment& moment, const Style& style) {
    if (style.withholds && statement.role == Role::Start)
        return moment.round == 1 && moment.stage < Stage::Combine;
    return (style.concealed || style.withholds) && statement.stage > moment.stage;
}

/// The row that is being rotated, or the last once all are.
int runningRow(const Shape& shape, const Script& script, double at) {
    const std::vector<int> rows = shownRows(shape.k);
    const int copies = static_cast<int>(rows.size()) - 1;
    const int index = std::min(copies, 1 + runningTurn(script.progress(Movement::Rotate, at), copies));
    return rows[index] == rowsLeftOut ? rows[index - 1] : rows[index];
}

/// In ever shorter forms.
QStringList valuesOfRound(const Snapshot& snapshot, const StepState& state) {
    const Moment& moment = state.moment;
    const Shape& shape = snapshot.construction->shape;
    const FirstRow& row = snapshot.construction->firstRows[moment.round - 1];
    const Script script(shape, state, false);
    if (moment.stage == Stage::Rectangle) {
        const int index = runningRow(shape, script, state.at);
        return {QString("$i$ = %1, $i$·rot = %2").arg(index).arg(qint64{index} * shape.rot)};
    }
    if (moment.stage == Stage::Permutation && state.at < 1)
        return {};
    const ColumnSweep sweep{shape.n, moment.column, script.progress(Movement::Sweep, state.at)};
    const int column = sweep.running().value_or(moment.column);
    const std::vector<int> members = Rectangle(shape, row).members(column);
    QStringList forms;
    for (const std::size_t most : {8, 5, 3}) {
        if (moment.stage == Stage::Permutation)
            forms << QString("$R$ = (%1)").arg(numbersOf(row, most));
        else
            forms << QString("$i$ = %1, $C_{%1}$ = {%2}").arg(column).arg(numbersOf(members, most));
    }
    if (moment.stage != Stage::Permutation)
        forms << QString("$i$ = %1").arg(column);
    return forms;
}

QStringList valuesOfClosing(const Snapshot& snapshot, Stage stage, Notation notation) {
    constexpr int mostCharacters = 12;
    const auto shown = [&](const Element& value) {
        return elementMarkup(value, snapshot.recipe.field, notation, mostCharacters);
    };
    const auto& [a, b, c, d] = snapshot.values;
    if (stage == Stage::Values)
        return {QString("$a$ = %1, $b$ = %2").arg(shown(a), shown(b))};
    if (stage == Stage::InverseValues)
        return {QString("$c$ = %1, $d$ = %2").arg(shown(c), shown(d))};
    if (stage == Stage::Transpose)
        return {snapshot.verified ? "$P^{T}$ = $P^{−1}$" : "$P^{T}$ ≠ $P^{−1}$"};
    return {snapshot.verified ? tr("The product is $I$.") : tr("$P$ is not orthogonal.")};
}

QStringList valuesOf(const Statement& statement, bool isFirst, const Snapshot* snapshot, const StepState& state,
                     int rounds, const Style& style) {
    const bool isInRounds = !state.moment.isClosing() && !state.isAtStart();
    if (statement.role == Role::Loop && isInRounds)
        return {tr("$j$ = %1 of %2").arg(state.moment.round).arg(rounds)};
    if (snapshot == nullptr)
        return {};
    const Shape& shape = snapshot->construction->shape;
    if (isFirst && rounds > 0)
        return {QString("$n$ = %1, $k$ = %2, rot = %3").arg(shape.n).arg(shape.k).arg(shape.rot)};
    if (!isRunning(statement, state) || style.concealed || statement.role == Role::Start)
        return {};
    if (style.withholds && statement.stage == Stage::InverseValues)
        return {};
    if (statement.role == Role::Closing)
        return valuesOfClosing(*snapshot, statement.stage, style.notation);
    return valuesOfRound(*snapshot, state);
}

void drawValuesOfLine(Scene& scene, const QStringList& forms, QPointF pen, double room, const Font& font,
                      const QColor& colour) {
    for (const QString& form : forms) {
        if (widthOf(math(form), font) <= room) {
            scene.write(math(form), pen, font, colour);
            return;
        }
    }
}

double algorithmHeightEms() {
    return titleEms + linePitchEms * static_cast<double>(papersStatements().size());
}

} // namespace

AlgorithmSubject::AlgorithmSubject(const Snapshot& snapshot) : single(&snapshot), isOrthogonal(snapshot.verified) {
    include(snapshot.recipe.blueprint);
}

AlgorithmSubject::AlgorithmSubject(const std::vector<Member>& members) {
    for (const Member& member : members) {
        if (!member.isUsable())
            continue;
        include(member.recipe.blueprint);
        isOrthogonal = isOrthogonal && member.recipe.blueprint.isOrthogonalByRule();
    }
}

void AlgorithmSubject::include(const Blueprint& blueprint) {
    hasTriplet = hasTriplet && blueprint.shape() == tripletFor(blueprint.n, blueprint.p);
    hasPadding = hasPadding || blueprint.isPadded();
    isLastProduct = isLastProduct && blueprint.rounds > 0 && !blueprint.isAltered();
}

std::vector<AlgorithmLine> drawAlgorithm(Scene& scene, const AlgorithmSubject& subject, const StepState& state,
                                         int rounds, const QRectF& area, const Style& style) {
    constexpr double widestPitchEms = 3.2;
    const Ink& ink = style.ink;
    const double em =
        std::min({style.font.size, area.width() / algorithmWidthEms, area.height() / algorithmHeightEms()});
    const Font font{style.font.family, em};
    const Font small{font.family, std::clamp(style.leastText, 0.9 * em, em)};
    const std::vector<Statement> all = papersStatements();
    const double pitch =
        std::min(widestPitchEms * em, (area.height() - titleEms * em) / static_cast<double>(all.size()));
    scene.write(plain(tr("The algorithm")).inBold(), area.topLeft() + QPointF(0.5, 0.9) * em, font, ink.text);
    QString origin = tr("after Table II and Theorem 1 of the paper");
    if (subject.hasPadding)
        origin = tr("the paper's Table II, with padding added");
    scene.write(plain(origin), area.topLeft() + QPointF(0.5, 2.1) * em, small, ink.faint, Align::Left,
                area.width() - em / 2);

    const StepState headed = headedStep(subject.single, state, rounds);
    std::vector<AlgorithmLine> lines;
    for (int index = 0; index < std::ssize(all); ++index) {
        Statement statement = all[index];
        statement.words = wordsOfLine(statement, index == 0, subject);
        if (style.concealed && statement.stage == Stage::Transpose && state.moment.stage == Stage::Transpose)
            statement.words = tr("Invert $P$.");
        const bool isKeptBack = isLineKeptBack(statement, state.moment, style);
        if (isKeptBack)
            statement.words = "…";
        const QRectF rect(area.left(), area.top() + titleEms * em + index * pitch, area.width(), pitch);
        const bool isLit = isRunning(statement, headed);
        const bool applies = rounds > 0 || statement.role == Role::Closing;
        QStringList values;
        if (!isKeptBack)
            values = valuesOf(statement, index == 0, subject.single, headed, rounds, style);
        if (isLit) {
            scene.fill(style.snapped(rect), blend(ink.paper, ink.source, 0.22));
            scene.fill(style.snapped(QRectF(rect.topLeft(), QSizeF(em / 4, pitch))), ink.source);
            scene.describe(plain(tr("Line %1 is running.").arg(index + 1)));
        }
        const double left = rect.left() + (numberEms + (statement.role == Role::InRound ? loopIndentEms : 0)) * em;
        const QPointF pen(left + 0.4 * em, rect.center().y() - 0.55 * em);
        scene.label(plain(index + 1), {rect.left() + 0.9 * numberEms * em, pen.y()}, small, ink.faint, Align::Right);
        scene.write(math(statement.words), pen, font, applies ? ink.text : ink.faint, Align::Left,
                    rect.right() - pen.x());
        drawValuesOfLine(scene, values, pen + QPointF(0, 1.2 * em), rect.right() - pen.x(), small,
                         isLit ? ink.text : ink.faint);
        const bool isStart = statement.role == Role::Start;
        if (applies)
            lines.push_back({rect, {isStart ? 1 : state.moment.round, statement.stage, state.moment.column}, isStart});
    }
    return lines;
}

double drawWithAlgorithm(Scene& scene, const AlgorithmSubject& subject, const StepState& state, int rounds, QRectF area,
                         const Style& style, const std::function<double(const QRectF&)>& drawPicture) {
    constexpr double leastPictureEms = 28;
    constexpr double scale = 0.9;
    const double em = style.font.size;
    const QSizeF size = QSizeF(algorithmWidthEms, algorithmHeightEms()) * scale * em;
    const bool isFree = area.height() <= 0;
    if (area.width() >= size.width() + leastPictureEms * em || (!isFree && area.width() > area.height())) {
        const double fitting = isFree ? 1 : std::min(1.0, area.height() / size.height());
        const double width = std::min(fitting * size.width(), 0.36 * area.width());
        QRectF pane(area.right() - width, area.top(), width, area.height());
        area.setWidth(area.width() - width - em);
        const double bottom = drawPicture(area);
        if (isFree)
            pane.setHeight(std::max(size.height(), bottom - area.top()));
        drawAlgorithm(scene, subject, state, rounds, pane, style);
        return pane.bottom();
    }
    const double height = isFree ? size.height() : std::min(size.height(), 0.45 * area.height());
    if (!isFree)
        area.setHeight(area.height() - height - em / 2);
    const double top = drawPicture(area) + em / 2;
    const double width = std::min(size.width(), area.width());
    drawAlgorithm(scene, subject, state, rounds, {area.center().x() - width / 2, top, width, height}, style);
    return top + height;
}

} // namespace qbqo

#include "what_if_page.h"

#include "ui/model/spellings.h"
#include "ui/model/strings.h"

namespace qbqo {
namespace {

// A longer row would stall the text input.
constexpr int maxTypedRow = 4096;

/// Throws InputError for edits that the document would refuse.
void checkEdits(const Recipe& recipe, const RecipeEdits& edits) {
    Notes notes;
    edited(recipe, edits, notes);
}

} // namespace

WhatIfPage::WhatIfPage(Workspace& workspace)
    : Page(workspace, tr("What if")), k_(spinBox(tr("Rows of the rectangle, k"), 1, 1)),
      rot_(spinBox(tr("Rotation, rot"), 1, 1)), round_(spinBox(tr("Round to edit"), 1, 1)),
      firstRow_(new TextInput(tr("First row"), TextInput::Arrows::Without)),
      restore_(pushButton(tr("Restore the Construction"))),
      canvas_(new MatrixCanvas(workspace, tr("P and its product with its transpose"),
                               std::bind_front(&WhatIfPage::draw, this))),
      verdict_(named(proseLabel(Remark::Tone::Faint), tr("Verdict"))) {
    auto* controls = new QVBoxLayout;
    controls->addLayout(rowOf({labelFor(k_, "$k$"), k_, labelFor(rot_, "rot"), rot_, nullptr, restore_}));
    controls->addLayout(rowOf({labelFor(round_, tr("First row of round")), round_, firstRow_}));
    auto* body = new QWidget;
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins(0, 0, 0, 8);
    column->addWidget(canvas_, 1);
    column->addWidget(verdict_);
    restore_->setToolTip(tr("Put back the usual k and rot, and take away flipped cells"));
    verdict_->announceChanges();
    verdict_->setContentsMargins(12, 0, 12, 0);
    arrange(controls, body);
    setFocusProxy(canvas_);
    firstRow_->isRefused = [this] { return showsRefusal_; };

    for (const QSpinBox* input : {k_, rot_})
        connect(input, &QSpinBox::valueChanged, this,
                [this] { edit({.k = concat(k_->value()), .rot = concat(rot_->value())}, tr("Change k and rot")); });
    connect(round_, &QSpinBox::valueChanged, this, &WhatIfPage::refresh);
    connect(firstRow_, &TextInput::entered, this, &WhatIfPage::editFirstRow);
    connect(restore_, &QPushButton::clicked, this, &WhatIfPage::restore);
    connect(canvas_, &MatrixCanvas::activated, this, &WhatIfPage::pickCell);
    connect(canvas_, &MatrixCanvas::pointedAt, this, &WhatIfPage::readOut);
}

Place WhatIfPage::place() const {
    Place shown{.view = View::Errors};
    canvas_->describe(shown);
    return shown;
}

bool WhatIfPage::showPlace(const Place& place) {
    if (place.view == View::Errors)
        canvas_->showPlace(place);
    return place.view == View::Errors;
}

void WhatIfPage::edit(const RecipeEdits& edits, const QString& title, int typingRun) {
    Document& document = workspace().document();
    try {
        checkEdits(document.recipe(), edits); // A refusal belongs here, and not in the sidebar.
        document.edit(edits, title, typingRun);
    } catch (const InputError& error) {
        showRefusal(error.what());
    }
}

void WhatIfPage::editFirstRow(const QString& text, int run) {
    showsRefusal_ = false;
    const Blueprint& blueprint = workspace().document().recipe().blueprint;
    std::vector<FirstRow> rows = blueprint.firstRows();
    if (round_->value() > std::ssize(rows))
        return;
    FirstRow& row = rows[round_->value() - 1];
    try {
        row = parseIndices(text, tr("Each entry").toStdString());
    } catch (const InputError& error) {
        showRefusal(error.what());
        return;
    }
    if (std::ssize(row) != blueprint.n)
        showRefusal(tr("That row has %1 numbers, but needs %2.").arg(row.size()).arg(blueprint.n));
    else if (rows != blueprint.firstRows())
        edit({.ownRows = rows, .flips = blueprint.flips}, tr("Edit a permutation"), run);
    else
        showVerdict();
}

void WhatIfPage::pickCell(int panel, Cell cell) {
    workspace().select(cell);
    if (panel != 0)
        return;
    std::vector<Cell> flips = workspace().document().recipe().blueprint.flips;
    flips.push_back(cell);
    edit({.flips = flips}, tr("Flip a cell"));
}

// Keeps own rows while they are permutations; an import has no rules to go back to.
void WhatIfPage::restore() {
    Recipe recipe = workspace().document().recipe();
    Blueprint& blueprint = recipe.blueprint;
    blueprint.removeAlterations();
    if (!blueprint.needsPadding() || blueprint.p == 2) {
        blueprint.anySize = blueprint.anySize || (blueprint.rotation && blueprint.needsPadding());
        blueprint.rotation.reset();
    }
    if (!arePermutations(blueprint.ownRows))
        blueprint.ownRows.clear();
    workspace().document().setRecipe(recipe, tr("Restore the construction"));
}

void WhatIfPage::draw(Scene& scene, const QRectF& area, const Style& style) {
    Panel binary = binaryPanel(snapshot(), style);
    binary.title = math(tr("$P$: click a cell to flip it"));
    canvas_->drawLinked(scene, {binary, gramPanel(snapshot(), style)}, area, style,
                        std::bind_front(&WhatIfPage::decorate, this));
}

void WhatIfPage::decorate(Scene& scene, const Panel& panel, const CellMap& map, const Style& style) const {
    if (panel.picture == snapshot().construction->picture)
        drawFlips(scene, snapshot(), map, style);
    else
        drawGramMarks(scene, snapshot(), map, style);
}

void WhatIfPage::readOut(int panel, Cell cell) {
    const BitMatrix& bits = snapshot().construction->bits();
    if (panel < 0 || workspace().isConcealed())
        emit readout({});
    else if (panel == 0)
        emit readout(
            tr("row %1, column %2: %3").arg(cell.row).arg(cell.column).arg(bits.at(cell.row, cell.column) ? 1 : 0));
    else
        emit readout(tr("Ones that rows %1 and %2 of $P$ share: %3")
                         .arg(cell.row)
                         .arg(cell.column)
                         .arg(countPairs(bits, cell).bd));
}

void WhatIfPage::showRefusal(const QString& refusal) {
    showsRefusal_ = true;
    verdict_->setTone(Remark::Tone::Bad);
    verdict_->say(plain(tr("✗ Nothing changed. %1").arg(refusal)));
}

void WhatIfPage::showVerdict() {
    showsRefusal_ = false;
    const Snapshot& shown = snapshot();
    verdict_->setTone(shown.verified ? Remark::Tone::Good : Remark::Tone::Bad);
    if (workspace().isConcealed())
        verdict_->say(plain(QString(QChar::Nbsp)));
    else if (shown.verified)
        verdict_->say(plain("✓ ") + gramVerdict(shown));
    else if (shown.isPlainBinary())
        verdict_->say(gramVerdict(shown));
    else
        verdict_->say(plain("✗ ") + gramVerdict(shown));
    if (shown.isPlainBinary())
        verdict_->setTone(Remark::Tone::Plain);
}

void WhatIfPage::refresh() {
    const Blueprint& blueprint = workspace().document().recipe().blueprint;
    const Shape shape = blueprint.shape();
    showQuietly(*k_, 1, shape.n, shape.k);
    showQuietly(*rot_, 1, std::max(1, shape.n - 1), shape.rot);
    const std::vector<FirstRow>& rows = snapshot().construction->firstRows;
    showQuietly(*round_, 1, std::max(1, snapshot().rounds()), round_->value());
    const bool typeable = !rows.empty() && snapshot().size() <= maxTypedRow;
    if (typeable)
        firstRow_->showValue(qs(joined(rows[round_->value() - 1], " ")));
    else if (rows.empty())
        firstRow_->showValue({});
    else
        firstRow_->showValue(tr("Too long to type: use Edit, Your Own Permutations"));
    k_->setEnabled(blueprint.isMadeOfRounds());
    rot_->setEnabled(blueprint.isMadeOfRounds());
    round_->setEnabled(typeable);
    firstRow_->setEnabled(typeable);
    restore_->setEnabled(blueprint.isAltered() || blueprint.rotation ||
                         (blueprint.isMadeOfRounds() && !blueprint.isOrthogonalByRule()));
    showVerdict();
}

} // namespace qbqo

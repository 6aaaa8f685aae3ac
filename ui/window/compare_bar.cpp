#include "compare_bar.h"

#include "ui/compare/origin.h"
#include "ui/window/dialogs/labels_dialog.h"
#include "ui/window/widgets/icons.h"

#include <QToolButton>

#include <cassert>

namespace qbqo {
namespace {

/// Throws InputError for values that cannot be read, or that make too many members.
void checkAxes(const Recipe& live, const Comparison& comparison) {
    axesOf(live, comparison, maxRecipes);
}

} // namespace

CompareBar::CompareBar(Workspace& workspace, Pages& pages)
    : document_(workspace.document()), comparisonWorker_(workspace.comparisonWorker()), pages_(pages),
      varying_(new QWidget), keeping_(new QWidget), keptWords_(new QLabel), overlay_(checkBox(tr("Overlay charts"))),
      differences_(checkBox(tr("Mark differences"))), fullViews_(checkBox(tr("Show in full"))),
      problem_(named(new Remark(Remark::Tone::Bad), tr("Comparison problem"))) {
    axes_ = {Axis{optionChoice(tr("Option varied"), false), new TextInput(tr("Values"), TextInput::Arrows::Without)},
             Axis{optionChoice(tr("Second option varied"), true),
                  new TextInput(tr("Second values"), TextInput::Arrows::Without)}};
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        QComboBox* name = axes_[axis].name;
        axes_[axis].values->setToolTip(tr("With commas, or as a range: 3,4,6 or 3..6"));
        axes_[axis].values->isRefused = [this] { return !problem_->words().isEmpty(); };
        connect(name, &QComboBox::activated, this, [=, this] {
            setVariation(axis, name->currentData().toString(), usualValues(name->currentData().toString()));
        });
        connect(axes_[axis].values, &TextInput::entered, this, [=, this](const QString& text, int run) {
            setVariation(axis, name->currentData().toString(), text, run);
        });
    }
    fillWithRow(*varying_, {labelFor(axes_[0].name, tr("Vary")), axes_[0].name, axes_[0].values,
                            labelFor(axes_[1].name, tr("and")), axes_[1].name, axes_[1].values});
    QPushButton* swap = pushButton(tr("Swap"));
    swap->setToolTip(tr("Make the kept matrix the current one, so that you can change it"));
    swap->setFocusPolicy(Qt::TabFocus);
    fillWithRow(*keeping_, {keptWords_, swap, nullptr});
    QToolButton* close = closeButton(tr("Stop comparing"));
    QHBoxLayout* row = rowOf({varying_, keeping_, overlay_, differences_, fullViews_, close});
    row->setStretch(0, 1);
    row->setStretch(1, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 0, 2, 0);
    column->addLayout(row);
    column->addWidget(problem_);

    connect(swap, &QPushButton::clicked, &document_, &Document::swapWithKept);
    connect(close, &QToolButton::clicked, this, &CompareBar::stop);
    connect(overlay_, &QCheckBox::clicked, this, [this](bool isOn) { setSwitch(&Comparison::isOverlaid, isOn); });
    connect(differences_, &QCheckBox::clicked, this,
            [this](bool isOn) { setSwitch(&Comparison::marksDifferences, isOn); });
    fullViews_->setToolTip(tr("Draw each picture with all its parts, and scroll"));
    connect(fullViews_, &QCheckBox::clicked, this,
            [this](bool isOn) { pages_.front().compared().setWantsFullViews(isOn); });
    connect(&pages, &Pages::comparisonRefitted, this, &CompareBar::follow);
    connect(&document_, &Document::changed, this, [this] {
        problem_->say({});
        follow();
    });
    connect(&workspace.comparisonWorker(), &ComparisonWorker::finished, this, &CompareBar::follow);
    connect(&pages, &QTabWidget::currentChanged, this, &CompareBar::follow);
    follow();
}

QComboBox* CompareBar::optionChoice(const QString& name, bool mayBeNothing) {
    QComboBox* choice = comboBox(name, {});
    if (mayBeNothing)
        choice->addItem(tr("nothing"), QString());
    for (const QString& option : namesWithTrait(RecipeOption::InVaryMenu))
        choice->addItem(variedTitle(option), option);
    return choice;
}

QString CompareBar::usualValues(const QString& name) const {
    const std::vector<Variation>& variations = document_.comparison().variations;
    if (const auto present = std::ranges::find(variations, name, &Variation::name); present != variations.end())
        return present->values;
    const RecipeOption* option = findRecipeOption(name);
    return option != nullptr && option->usualValues ? option->usualValues(document_.recipe()) : QString();
}

void CompareBar::keep() {
    Comparison comparison = withVariations(document_.comparison(), {});
    comparison.kept = document_.recipe();
    comparison.labels.clear();
    document_.setComparison(comparison, tr("Keep for comparison"));
    pages_.focusPicture();
    if (pages_.front().hasComparison())
        emit succeeded(tr("Kept. Now change anything at the left, and the new matrix appears beside this one."));
    else
        emit succeeded(tr("Kept. The pages Matrices, Rounds, Weights and Diffusion show it beside the current one."));
}

void CompareBar::vary(const QString& name) {
    document_.setComparison({.variations = {{name, usualValues(name)}}}, tr("Vary %1").arg(variedTitle(name)));
    axes_[0].values->setFocus();
    axes_[0].values->selectAll();
}

void CompareBar::stop() {
    document_.setComparison({}, tr("Stop comparing"));
    pages_.focusPicture();
}

void CompareBar::rename() {
    try {
        LabelsDialog dialog(document_.contents(), pages_.shownPlace().view == View::Sweep, this);
        if (dialog.exec() != QDialog::Accepted)
            return;
        Contents next = document_.contents();
        next.comparison.labels = dialog.labels();
        next.look.setsMathematics = dialog.setsMathematics();
        document_.setContents(next, tr("Name the compared matrices"));
    } catch (const InputError& error) {
        problem_->sayProblem(error.what());
    }
}

void CompareBar::setVariation(std::size_t axis, const QString& name, const QString& values, int typingRun) {
    assert(axis < axes_.size());
    std::vector<Variation> variations = document_.comparison().variations;
    if (variations.empty())
        return;
    try {
        variations.resize(std::max(variations.size(), axis + 1));
        if (name.isEmpty())
            variations.erase(variations.begin() + static_cast<int>(axis));
        else if (variations[axis].name != name || !namesFiles(variations[axis]))
            variations[axis] = parseVariation(name + '=' + values);
        const Comparison comparison = withVariations(document_.comparison(), variations);
        checkAxes(document_.recipe(), comparison);
        document_.setComparison(comparison, tr("Vary %1").arg(variedTitle(name)), typingRun);
    } catch (const InputError& error) {
        problem_->sayProblem(error.what());
    }
}

void CompareBar::setSwitch(bool Comparison::*which, bool isOn) {
    Comparison comparison = document_.comparison();
    comparison.*which = isOn;
    document_.setComparison(comparison, tr("Change the comparison"));
}

void CompareBar::setSuppressed(bool suppressed) {
    isSuppressed_ = suppressed;
    follow();
}

void CompareBar::showVariation(std::size_t axis) {
    const auto& [name, values] = axes_[axis];
    const std::vector<Variation>& variations = document_.comparison().variations;
    const Variation variation = axis < variations.size() ? variations[axis] : Variation();
    // The second list starts with "nothing".
    const auto offered = static_cast<int>(namesWithTrait(RecipeOption::InVaryMenu).size() + axis);
    if (name->count() > offered && name->itemData(offered) != variation.name)
        name->removeItem(offered);
    if (!variation.name.isEmpty() && name->findData(variation.name) < 0) // The command line knows a few more.
        name->addItem(variedTitle(variation.name), variation.name);
    name->setCurrentIndex(variation.name.isEmpty() ? 0 : name->findData(variation.name));
    values->showValue(variation.values);
    values->setVisible(!variation.values.isEmpty());
    values->setReadOnly(namesFiles(variation));
}

void CompareBar::follow() {
    const Comparison& comparison = document_.comparison();
    setHidden(comparison.isEmpty() || isSuppressed_);
    if (comparison.isEmpty())
        return;
    keeping_->setVisible(comparison.kept.has_value());
    keptWords_->setText(pages_.front().hasComparison() ? tr("Comparing with a kept matrix.")
                                                       : tr("A matrix is kept, but this page does not show it."));
    varying_->setVisible(!comparison.kept);
    if (problem_->words().isEmpty()) { // A refused text stays as it was typed.
        for (std::size_t axis = 0; axis < axes_.size(); ++axis)
            showVariation(axis);
    }

    const ViewKind& view = viewKind(pages_.shownPlace().view);
    const bool isShown = pages_.front().isComparing();
    overlay_->setVisible(isShown && view.charts && view.id != View::Sweep);
    overlay_->setChecked(comparison.isOverlaid);
    const ComparisonWorker::Ready* ready = comparisonWorker_.ready();
    differences_->setVisible(isShown && usesOption(view, "mark") && ready != nullptr &&
                             ready->computed.areTwoOfOneSize());
    differences_->setChecked(comparison.marksDifferences);
    const PageComparison& picture = pages_.front().compared();
    fullViews_->setVisible(isShown && (picture.layout().isBrief || picture.wantsFullViews()));
    fullViews_->setChecked(picture.wantsFullViews());
}

} // namespace qbqo

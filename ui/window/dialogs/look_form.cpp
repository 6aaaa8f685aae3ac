#include "look_form.h"

#include "ui/model/spellings.h"
#include "ui/scene/cells.h"
#include "ui/window/widgets/measure_chooser.h"

#include <QColorDialog>
#include <QFontDatabase>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>

#include <cassert>

namespace qbqo {
namespace {

constexpr int switchesAcross = 3;

QStringList fontChoices() {
    QStringList families = QFontDatabase::families();
    families.removeIf([](const QString& family) { return !QFontDatabase::isSmoothlyScalable(family); });
    return QStringList{"serif", "sans"} + families;
}

QString placeholderOf(const LookOption& option) {
    const QHash<QString, QString> hints{{"region", LookForm::tr("all; or row, column, size")},
                                        {"loupe", LookForm::tr("automatic; none; or row, column, size")},
                                        {"aspect", LookForm::tr("as needed; or such as 16:9")},
                                        {"dpi", LookForm::tr("automatic; or in dpi")},
                                        {"font-size", LookForm::tr("automatic; or in points")},
                                        {"mark", LookForm::tr("none; or such as rows:5")},
                                        {"vector", LookForm::tr("the worst found; or such as 0,3,17")},
                                        {"after", LookForm::tr("the last of each")},
                                        {"across", LookForm::tr("automatic")},
                                        {"x-label", LookForm::tr("automatic")},
                                        {"y-label", LookForm::tr("automatic")},
                                        {"x-range", LookForm::tr("automatic; or such as 0..128")},
                                        {"y-range", LookForm::tr("automatic; or such as 0..40")},
                                        {"ensemble", LookForm::tr("one; or so many, such as 20")},
                                        {"cell", "0,0"}};
    return hints.value(option.name, LookForm::tr("none"));
}

} // namespace

LookForm::LookForm(const Contents& contents)
    : look_(contents.look), blueprint_(contents.recipe.blueprint), comparison_(contents.comparison),
      form_(new QFormLayout(this)), format_(comboBox(tr("Format"), {})) {
    form_->setContentsMargins(0, 0, 6, 0);
    format_->setParent(this);
    for (const LookOption& option : lookOptionTable()) {
        if (option.name == "width")
            addPresets();
        if (option.name == "caption")
            addSwitches();
        const Row row = rowFor(option);
        rows_[option.name] = row;
        form_->addRow(option.title, named(row.control, option.title));
        row.setText(option.get(contents.look));
    }
    connect(format_, &QComboBox::activated, this, &LookForm::follow);
    follow();
}

LookForm::Row LookForm::rowFor(const LookOption& option) {
    if (option.name == "view")
        return viewRow();
    if (option.name == "after" && comparison_.isEmpty())
        return roundRow();
    if (option.name == "palette")
        return paletteRow();
    if (option.name == "measure")
        return measuresRow();
    if (option.name == "font")
        return choiceRow(fontChoices(), true);
    if (option.isRepeated)
        return linesRow(option);
    return option.choices.isEmpty() ? textRow(option) : choiceRow(option.choices, false);
}

LookForm::Row LookForm::viewRow() {
    QComboBox* input = comboBox({}, {});
    for (const ViewKind& kind : viewTable())
        input->addItem(kind.title, kind.name);
    input->setMaxVisibleItems(input->count());
    connect(input, &QComboBox::activated, this, [this] {
        if (view().shots) // A film is whole, whichever round was on show.
            rows_["after"].setText({});
        follow();
    });
    return {input, [input] { return input->currentData().toString(); },
            [input](const QString& name) { input->setCurrentIndex(input->findData(name)); }};
}

LookForm::Row LookForm::roundRow() const {
    QSpinBox* input = spinBox({}, 0, blueprint_.rounds);
    connect(input, &QSpinBox::valueChanged, this, &LookForm::changed);
    // No text stands for the last round.
    const auto read = [input] {
        return input->value() < input->maximum() ? QString::number(input->value()) : QString();
    };
    const auto show = [input](const QString& text) {
        input->setValue(text.isEmpty() ? input->maximum() : text.toInt());
    };
    return {input, read, show};
}

LookForm::Row LookForm::measuresRow() const {
    auto* chooser = new MeasureChooser;
    connect(chooser, &MeasureChooser::chosen, this, &LookForm::follow);
    return {chooser, [chooser] { return chooser->measures().join(','); },
            [chooser](const QString& text) { chooser->showMeasures(text.split(',')); }};
}

LookForm::Row LookForm::choiceRow(const QStringList& choices, bool takesOthers) const {
    QComboBox* input = comboBox({}, choices);
    input->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(input, &QComboBox::activated, this, &LookForm::follow);
    return {input, [input] { return input->currentText(); },
            [=](const QString& text) {
                if (takesOthers && input->findText(text) < 0) // A document may name a font that this machine lacks.
                    input->addItem(text);
                input->setCurrentText(text);
            }};
}

LookForm::Row LookForm::textRow(const LookOption& option) const {
    auto* line = new QLineEdit;
    line->setMaxLength(std::numeric_limits<int>::max()); // The option itself says when a text is too long.
    line->setPlaceholderText(placeholderOf(option));
    line->setToolTip(option.help);
    line->setClearButtonEnabled(option.name == "region");
    connect(line, &QLineEdit::textChanged, this, &LookForm::followTyping);
    return {line, [line] { return line->text(); }, [line](const QString& text) { line->setText(text); }};
}

LookForm::Row LookForm::linesRow(const LookOption& option) {
    auto* lines = new QPlainTextEdit;
    lines->setPlaceholderText(tr("automatic; or a line for each"));
    lines->setToolTip(option.help);
    lines->setTabChangesFocus(true);
    lines->setFixedHeight(3 * fontMetrics().lineSpacing());
    connect(lines, &QPlainTextEdit::textChanged, this, &LookForm::followTyping);
    return {lines, [lines] { return lines->toPlainText().remove(QRegularExpression("\\n+\\z")); },
            [lines](const QString& text) { lines->setPlainText(text); }};
}

LookForm::Row LookForm::paletteRow() {
    palette_ = comboBox(tr("Named palette"), {});
    for (const NamedPalette& palette : namedPalettes())
        palette_->addItem(palette.title);
    palette_->setPlaceholderText(tr("Your own"));
    auto* both = new QWidget;
    QVBoxLayout* column = tightColumn(both);
    column->setSpacing(4);
    column->addWidget(palette_);
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    for (int index = 0; index < std::ssize(swatches_); ++index) {
        QToolButton* swatch = named(new QToolButton, tr("Colour of %1").arg(QChar('a' + index)));
        swatches_[index] = swatch;
        swatch->setText(QChar('a' + index));
        swatch->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        row->addWidget(swatch);
        connect(swatch, &QToolButton::clicked, this, [this, index] { chooseColour(index); });
    }
    connect(palette_, &QComboBox::activated, this,
            [this](int index) { showPalette(namedPalettes().at(index).colours); });
    return {both, [this] { return textOf(look_.palette); },
            [this](const QString& text) { showPalette(parsePalette(text)); }};
}

void LookForm::showPalette(const Palette& colours) {
    look_.palette = colours;
    palette_->setCurrentIndex(choiceIndex(namedPalettes(), colours, &NamedPalette::colours));
    for (int index = 0; index < std::ssize(swatches_); ++index) {
        QPixmap swatch(16, 16);
        swatch.fill(colours[index]);
        swatches_[index]->setIcon(swatch);
    }
    emit changed();
}

void LookForm::chooseColour(int index) {
    Palette colours = look_.palette;
    if (const QColor colour = QColorDialog::getColor(colours[index], this, swatches_[index]->accessibleName());
        colour.isValid()) {
        colours[index] = QColor(colour.rgb());
        showPalette(colours);
    }
}

void LookForm::addPresets() {
    preset_ = comboBox(tr("Preset"), {});
    preset_->setPlaceholderText(tr("None"));
    for (const Preset& preset : presetTable())
        preset_->addItem(preset.title);
    form_->addRow(tr("Preset"), preset_);
    connect(preset_, &QComboBox::activated, this,
            [this](int index) { takeSizeAndType(presetTable()[index].appliedTo({})); });
}

void LookForm::takeSizeAndType(const Look& wanted) {
    for (const QString name : {"width", "aspect", "dpi", "font", "font-size"})
        rows_[name].setText(optionText(wanted, name));
    switches_["notes"]->setChecked(wanted.parts.notes);
    follow();
}

void LookForm::addSwitches() {
    auto* all = new QWidget;
    auto* grid = new QGridLayout(all);
    grid->setContentsMargins(0, 0, 0, 0);
    const auto add = [&](const QString& name, const QString& title, bool checked) {
        QCheckBox* input = checkBox(title);
        switches_[name] = input;
        input->setChecked(checked);
        grid->addWidget(input, grid->count() / switchesAcross, grid->count() % switchesAcross);
        connect(input, &QCheckBox::toggled, this, &LookForm::follow);
    };
    for (const PartInfo& part : partInfos())
        add(part.name, part.title, look_.parts.*part.shown);
    add("bare", tr("Cells only"), look_.bare);
    form_->addRow(tr("Show"), all);
}

const ViewKind& LookForm::view() const {
    const int index = choiceIndex(viewTable(), rows_["view"].text(), &ViewKind::name);
    assert(index >= 0);
    return viewTable()[index];
}

const FigureFormat& LookForm::format() const {
    return formatWithExtension(format_->currentData().toString());
}

void LookForm::chooseFormat(const QString& extension) {
    for (int index = 0; index < format_->count(); ++index) {
        if (formatWithExtension(format_->itemData(index).toString()).extensions.contains(extension))
            format_->setCurrentIndex(index);
    }
    follow();
}

bool LookForm::applies(const QString& option) const {
    static const QStringList inBare{"view", "after", "region", "width", "dpi", "palette", "shading", "bare"};
    const int n = blueprint_.n;
    if (!usesOption(view(), option) || format().ignores.contains(option))
        return false;
    if (option == "across")
        return !comparison_.isEmpty() && view().id != View::Sweep;
    if (option == "bare")
        return comparison_.isEmpty() && view().id != View::Sweep;
    if (switches_["bare"]->isChecked() && applies("bare") && !inBare.contains(option))
        return false;
    if (option == "dpi")
        return format().medium == Medium::Pixels || (n > maxVectorSize && usesOption(view(), "shading"));
    if (option == "shading")
        return n > (format().medium == Medium::Pixels ? paperLargestSize : maxVectorSize);
    if (option == "operands")
        return rows_["topic"].text() == "arithmetic";
    if (option == "compare")
        return blueprint_.p == 2 && n >= minSize;
    return option != "after" || blueprint_.rounds > 0;
}

void LookForm::offerFormats() {
    const QVariant chosen = format_->currentData();
    format_->clear();
    for (const FigureFormat& format : formatTable()) {
        if (!mismatchOf(format, view()).isEmpty())
            continue;
        const bool isAnimated = format.animates && view().animates;
        const QString title = isAnimated ? tr("%1, a frame a round").arg(format.title) : format.title;
        format_->addItem(title, format.extensions.front());
    }
    format_->setCurrentIndex(std::max(0, format_->findData(chosen)));
}

void LookForm::arrangeSwitches() {
    auto* grid = static_cast<QGridLayout*>(switches_["bare"]->parentWidget()->layout());
    QStringList names;
    for (const PartInfo& part : partInfos())
        names << part.name;
    names << "bare";
    int shown = 0;
    for (const QString& name : names) {
        QCheckBox* input = switches_[name];
        grid->removeWidget(input);
        grid->addWidget(input, shown / switchesAcross, shown % switchesAcross);
        input->setVisible(applies(name));
        if (applies(name))
            ++shown;
    }
}

void LookForm::followTyping() {
    if (isVisible())
        follow();
}

void LookForm::follow() {
    offerFormats();
    for (auto row = rows_.cbegin(); row != rows_.cend(); ++row)
        form_->setRowVisible(row->control, applies(row.key()));
    arrangeSwitches();
    form_->setRowVisible(switches_["bare"]->parentWidget(), applies("titles") || applies("bare"));
    form_->setRowVisible(preset_, applies("preset"));
    try {
        const Look now = look();
        const auto isInForce = [&now](const Preset& preset) { return preset.appliedTo(now) == now; };
        preset_->setCurrentIndex(choiceIndex(presetTable(), true, isInForce));
    } catch (const InputError&) { // Whoever shows the figure gives the message.
        preset_->setCurrentIndex(-1);
    }
    emit changed();
}

Look LookForm::look() const {
    Look look;
    for (const LookOption& option : lookOptionTable()) {
        Look with = look;
        try {
            if (const QString text = rows_[option.name].text(); !text.trimmed().isEmpty())
                option.set(with, text);
        } catch (const InputError&) {
            if (applies(option.name))
                throw;
        }
        // The style of a hidden control is kept for other figures, but its place is no part of this one.
        look = applies(option.name) ? with : with.showing(look.place);
    }
    for (const PartInfo& part : partInfos())
        look.parts.*part.shown = switches_[part.name]->isChecked();
    look.bare = switches_["bare"]->isChecked() && applies("bare");
    return look;
}

} // namespace qbqo

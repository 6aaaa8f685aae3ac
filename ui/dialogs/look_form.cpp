#include "look_form.h"

#include <QColorDialog>

namespace qbqo {

LookForm::LookForm(const Look& look, int rounds, QComboBox* format)
    : look_(look), view_(comboBox(tr("View"), {tr("Matrix and inverse"), tr("Matrix"), tr("Inverse"), tr("Binary P"),
                                               tr("One round"), tr("All rounds"), tr("Slides, one a round"),
                                               tr("Weights"), tr("Convergence"), tr("Rounds needed")})),
      round_(spinBox(tr("After round"), 0, rounds)) {
    view_->setCurrentIndex(static_cast<int>(look.view));
    round_->setValue(look.after.value_or(rounds));
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 0, 0, 0);
    form->addRow(tr("Format"), format);
    form->addRow(tr("View"), view_);
    form->addRow(tr("After round"), round_);
    addWidthRow(*form);
    form->addRow(tr("Resolution, dpi"), addTextOption("dpi", tr("Resolution")));
    form->addRow(tr("Font size, pt"), addTextOption("font-size", tr("Font size")));
    addColourRows(*form);
    addSwitches(*form);
    form->addRow(tr("Caption"), addTextOption("caption", tr("Caption")));
    texts_["caption"]->setMaxLength(maxCaptionLength);
    texts_["caption"]->setPlaceholderText(tr("none"));
    connect(view_, &QComboBox::currentIndexChanged, this, &LookForm::follow);
    connect(round_, &QSpinBox::valueChanged, this, &LookForm::follow);
    follow();
}

QLineEdit* LookForm::addTextOption(const QString& option, const QString& name) {
    QLineEdit* line = texts_[option] = named(new QLineEdit(look_.get(option)), name);
    line->setPlaceholderText(tr("automatic"));
    connect(line, &QLineEdit::textChanged, this, &LookForm::follow);
    return line;
}

void LookForm::addWidthRow(QFormLayout& form) {
    preset_ = comboBox(tr("Column preset"), {tr("Any width")});
    for (const auto& [publisher, one, two] :
         {std::tuple{"IEEE", "88.9mm", "182mm"}, {"Springer", "84mm", "174mm"}, {"ACM", "85mm", "178mm"}}) {
        preset_->addItem(tr("%1, one column").arg(publisher), one);
        preset_->addItem(tr("%1, two columns").arg(publisher), two);
    }
    form.addRow(tr("Preset"), preset_);
    form.addRow(tr("Width"), addTextOption("width", tr("Width")));
    connect(preset_, &QComboBox::activated, this, [this](int index) {
        if (index > 0)
            texts_["width"]->setText(preset_->currentData().toString());
        else
            texts_["width"]->setFocus(Qt::TabFocusReason);
    });
}

void LookForm::addColourRows(QFormLayout& form) {
    palette_ = comboBox(tr("Palette"), {});
    for (const NamedPalette& palette : namedPalettes())
        palette_->addItem(palette.title);
    palette_->setPlaceholderText(tr("Your own"));
    form.addRow(tr("Palette"), palette_);
    auto* row = new QHBoxLayout;
    for (int index = 0; index < 4; ++index) {
        QToolButton* swatch = swatches_[index] = named(new QToolButton, tr("Colour of %1").arg(QChar('a' + index)));
        swatch->setText(QChar('a' + index));
        swatch->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        row->addWidget(swatch);
        connect(swatch, &QToolButton::clicked, this, [this, index] { chooseColour(index); });
    }
    form.addRow(tr("Own colours"), row);
    connect(palette_, &QComboBox::activated, this, [this](int index) {
        look_.palette = namedPalettes().at(index).colours;
        follow();
    });
}

void LookForm::addSwitches(QFormLayout& form) {
    auto* grid = new QGridLayout;
    const auto add = [&](const QString& title, bool checked) {
        auto* box = named(new QCheckBox(title), title);
        box->setChecked(checked);
        grid->addWidget(box, grid->count() / 2, grid->count() % 2);
        connect(box, &QCheckBox::toggled, this, &LookForm::follow);
        return box;
    };
    for (const PartInfo& part : partInfos())
        parts_.push_back(add(part.title, look_.parts.*part.shown));
    bare_ = add(tr("Cells only"), look_.bare);
    form.addRow(tr("Show"), grid);
}

void LookForm::chooseColour(int index) {
    if (const QColor colour = QColorDialog::getColor(look_.palette[index], this, swatches_[index]->accessibleName());
        colour.isValid()) {
        look_.palette[index] = QColor(colour.rgb());
        follow();
    }
}

void LookForm::follow() {
    const auto view = static_cast<View>(view_->currentIndex());
    const bool chart = showsCharts(view);
    const bool bare = bare_->isChecked() && !chart;
    round_->setEnabled(view != View::Convergence && view != View::Needed);
    bare_->setEnabled(!chart);
    for (std::size_t i = 0; i < parts_.size(); ++i)
        parts_[i]->setEnabled(!bare && !(chart && QStringList{"indices", "values"}.contains(partInfos()[i].name)));
    texts_["caption"]->setEnabled(!bare);
    texts_["font-size"]->setEnabled(!bare);
    preset_->setCurrentIndex(std::max(0, preset_->findData(texts_["width"]->text())));

    const bool coloured = view <= View::Inverse;
    const std::vector<NamedPalette> palettes = namedPalettes();
    const auto found = std::ranges::find(palettes, look_.palette, &NamedPalette::colours);
    palette_->setCurrentIndex(found == palettes.end() ? -1 : static_cast<int>(found - palettes.begin()));
    palette_->setEnabled(coloured);
    for (int index = 0; index < 4; ++index) {
        QPixmap swatch(16, 16);
        swatch.fill(look_.palette[index]);
        swatches_[index]->setIcon(swatch);
        swatches_[index]->setEnabled(coloured);
    }
    emit changed();
}

Look LookForm::look() const {
    Look look = look_;
    look.view = static_cast<View>(view_->currentIndex());
    look.after =
        round_->isEnabled() && round_->value() < round_->maximum() ? std::optional(round_->value()) : std::nullopt;
    look.width = {};
    look.dpi.reset();
    look.fontSize.reset();
    look.caption.clear();
    for (auto text = texts_.begin(); text != texts_.end(); ++text) {
        if (!text.value()->text().trimmed().isEmpty())
            look.set(text.key(), text.value()->text());
    }
    for (std::size_t i = 0; i < parts_.size(); ++i)
        look.parts.*partInfos()[i].shown = parts_[i]->isChecked();
    look.bare = bare_->isChecked() && bare_->isEnabled();
    return look;
}

} // namespace qbqo

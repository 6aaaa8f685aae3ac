#include "field_section.h"

#include "ui/model/markup.h"
#include "ui/model/strings.h"

#include <QMenu>
#include <QToolButton>

namespace qbqo {
namespace {

QString withRaisedPowers(const Polynomial& f) {
    QString text;
    for (const Run& run : math(qs(polynomialText(f))).runs) {
        for (const QChar character : run.text) {
            if (run.level == Level::Above)
                text += QString("⁰¹²³⁴⁵⁶⁷⁸⁹").at(character.digitValue());
            else
                text += character;
        }
    }
    return text;
}

Polynomial withTerms(std::initializer_list<int> exponents) {
    Polynomial f(std::max(exponents) + 1);
    for (const int exponent : exponents)
        f[exponent] = 1;
    return f;
}

} // namespace

FieldSection::FieldSection(Workspace& workspace)
    : Section(workspace, tr("Field"), {"poly", "m", "p"}),
      poly_(inputFor(&RecipeEdits::poly, tr("polynomial"), TextInput::Arrows::Without)),
      m_(inputFor(&RecipeEdits::m, tr("degree"), TextInput::Arrows::With)),
      p_(inputFor(&RecipeEdits::p, tr("characteristic"), TextInput::Arrows::With)) {
    auto* presetButton = named(new QToolButton, tr("Presets"));
    presetButton->setText(tr("Presets "));
    presetButton->setPopupMode(QToolButton::InstantPopup);
    presetButton->setMenu(presets());
    auto* polyRow = new QWidget;
    fillWithRow(*polyRow, {poly_, presetButton});
    addWide(polyRow);
    addRow(tr("Degree"), {m_, labelFor(p_, "$p$"), p_});
    poly_->setToolTip(tr("Any irreducible polynomial, such as x^4+x^3+1, 0x11B or [4,3,0]"));
    m_->setToolTip(tr("Takes the Conway polynomial of this degree, or the least irreducible one"));
    p_->setToolTip(tr("The characteristic: a prime"));
    connect(m_, &TextInput::stepped, this, [this](int direction) {
        const Field& field = document().recipe().field;
        const int leastDegree = field.characteristic() == 2 ? 2 : 1;
        edit({.m = concat(std::clamp(field.degree() + direction, leastDegree, maxDegree))}, tr("degree"));
    });
    connect(p_, &TextInput::stepped, this, &FieldSection::stepPrime);
}

QMenu* FieldSection::presets() {
    auto* menu = new QMenu(this);
    const auto add = [this](QMenu* to, const QString& name, const Polynomial& f) {
        to->addAction(name + '\t' + withRaisedPowers(f), this,
                      [this, f] { edit({.p = "2", .poly = polynomialText(f)}, tr("polynomial")); });
    };
    add(menu, tr("The paper's"), Field().modulus());
    add(menu, "AES, 0x11B", polynomialFromInteger(0x11B, 2));
    add(menu, "Reed–Solomon, 0x11D", polynomialFromInteger(0x11D, 2));
    add(menu, "Edon-K 128", withTerms({128, 7, 2, 1, 0}));
    add(menu, "Edon-K 192", withTerms({192, 7, 2, 1, 0}));
    QMenu* conway = menu->addMenu("Conway");
    QMenu* matlab = menu->addMenu(tr("MATLAB's defaults"));
    for (int m = 2; m <= maxMatlabDegree; ++m) {
        add(conway, tr("Degree %1").arg(m), standardPolynomial(2, m));
        add(matlab, tr("Degree %1").arg(m), matlabPolynomial(m));
    }
    return menu;
}

void FieldSection::stepPrime(int direction) {
    qint64 p = qint64{document().recipe().blueprint.p} + direction;
    while (p >= 2 && !isPrime(p))
        p += direction;
    if (p >= 2)
        edit({.p = concat(p)}, tr("characteristic"));
}

void FieldSection::showRecipe(const Recipe& recipe) {
    constexpr int mostDegreeInHex = 32;
    const Field& field = recipe.field;
    showIn(poly_, qs(polynomialText(field.modulus())));
    showIn(m_, QString::number(field.degree()));
    showIn(p_, QString::number(field.characteristic()));
    QString text = qs(fieldName(field)) + ", " + describePrimitivity(field) + '\n' + polynomialMarkup(field);
    if (field.characteristic() == 2 && field.degree() <= mostDegreeInHex)
        text += " = " + qs(hexText(field.modulus(), 2));
    facts().say(math(text));
}

} // namespace qbqo

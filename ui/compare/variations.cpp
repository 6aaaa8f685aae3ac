#include "variations.h"

#include "core/qbqo.h"
#include "ui/model/spellings.h"
#include "ui/model/strings.h"

#include <QRegularExpression>

namespace qbqo {
namespace {

void addRange(QStringList& values, const QString& name, const QString& range, Prime p) {
    const std::int64_t most = name == "n" ? maxSize : UINT32_MAX;
    const std::int64_t first = parseWholeNumber(range.section("..", 0, 0).toStdString(), 0, most, name.toStdString());
    const std::int64_t last = parseWholeNumber(range.section("..", 1).toStdString(), 0, most, name.toStdString());
    if (last < first)
        refuseVariation(tr("The range %1 of %2 runs backwards. Give the lower end first.").arg(range, name));
    const qsizetype before = values.size();
    for (std::int64_t value = first; value <= last; ++value) {
        if (name != "n" || (value >= minSize && tripletFor(static_cast<int>(value), p)))
            values << QString::number(value);
        checkCount(values.size(), maxRecipes);
    }
    if (values.size() == before)
        refuseVariation(tr("No size in the range %1 has a triplet.").arg(range));
}

} // namespace

QStringList variableNames() {
    return namesWithTrait(RecipeOption::Variable) << "after"
                                                  << "view";
}

QString variedTitle(const QString& name) {
    if (const RecipeOption* option = findRecipeOption(name))
        return option->title;
    return name == "after" ? tr("Round shown") : tr("View");
}

QString optionMarkup(const QString& name) {
    if (name == "after")
        return tr("round");
    if (name == "from" || name == "known")
        return tr("matrix");
    return name.size() == 1 ? '$' + name + '$' : name;
}

bool namesFiles(const Variation& variation) {
    return hasTrait(variation.name, RecipeOption::NamesFile);
}

Variation parseVariation(const QString& text) {
    if (!text.contains('='))
        refuseVariation(
            tr("%1 is not a variation. Give NAME=VALUES, such as rounds=3..6 or n=16,64.").arg(quotedText(text)));
    const QStringList names = variableNames();
    Variation variation{names[parseChoice(text.section('=', 0, 0).remove(QRegularExpression("^--")), names, "vary")],
                        text.section('=', 1).trimmed()};
    if (variation.values.split(',').contains(QString()))
        refuseVariation(
            tr("A value of %1 is missing. Part the values with commas, such as 3,4,6 or 3..6.").arg(variation.name));
    return variation;
}

QStringList valuesOf(const Variation& variation, Prime p) {
    QStringList values;
    for (const QString& value : variation.values.split(',')) {
        if (value.contains("..") && !namesFiles(variation))
            addRange(values, variation.name, value.trimmed(), p);
        else
            values << value.trimmed();
    }
    return values;
}

void checkCount(qint64 count, int most) {
    if (count <= most)
        return;
    if (most == maxBoxes)
        refuseVariation(
            tr("A figure may have at most %1 panels. Give fewer values, or draw a sweep or a table.").arg(most));
    refuseVariation(tr("A table or a sweep may have at most %1 recipes. Give fewer values.").arg(most));
}

void refuseVariation(const QString& message) {
    refuseInput(message, "vary");
}

} // namespace qbqo

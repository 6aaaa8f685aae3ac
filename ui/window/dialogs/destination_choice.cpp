#include "destination_choice.h"

#include "ui/document/look_options.h"
#include "ui/model/spellings.h"
#include "ui/window/widgets/controls.h"

#include <QButtonGroup>
#include <QRadioButton>
#include <QSettings>

namespace qbqo {
namespace {

enum DestinationId { ForPaper, ForSlide, ForWeb };

struct Destination {
    DestinationId id;
    QString title;
    QString tip;
    Look look;
    QString extension;
};

std::vector<Destination> destinations() {
    Look web;
    web.width = parseWidth("1200px");
    web.font = "sans";
    return {{ForPaper, DestinationChoice::tr("&Paper"),
             DestinationChoice::tr("As wide as a printed page. More has each publisher's sizes, under Preset."), Look(),
             "pdf"},
            {ForSlide, DestinationChoice::tr("S&lide"), DestinationChoice::tr("A whole 16:9 slide, with large type"),
             presetNamed("slide").appliedTo({}), "png"},
            {ForWeb, DestinationChoice::tr("&Web"), DestinationChoice::tr("1200 pixels wide"), web, "png"}};
}

DestinationId destinationOf(const Look& look) {
    constexpr double widestPagePoints = 612; // US Letter.
    if (look.width.unit == "px")
        return ForWeb;
    return look.widthInPoints() > widestPagePoints ? ForSlide : ForPaper;
}

QString formatSetting(int destination) {
    return QString("figureFormat%1").arg(destination);
}

} // namespace

DestinationChoice::DestinationChoice() : buttons_(new QButtonGroup(this)) {
    fillWithRow(*this, {new QLabel(tr("Destination"))});
    for (const Destination& destination : destinations()) {
        auto* button = named(new QRadioButton(destination.title), QString(destination.title).remove('&'));
        button->setToolTip(destination.tip);
        buttons_->addButton(button, destination.id);
        layout()->addWidget(button);
        connect(button, &QRadioButton::clicked, this, [this, destination] {
            if (destination.id != marked_) // Or a second click would undo what was set under More.
                emit chosen(destination.look, destination.extension);
        });
    }
}

QString DestinationChoice::usualFormat() const {
    return QSettings().value(formatSetting(marked_), destinations().at(marked_).extension).toString();
}

void DestinationChoice::rememberFormat(const QString& extension) const {
    QSettings().setValue(formatSetting(marked_), extension);
}

void DestinationChoice::follow(const Look& look) {
    marked_ = destinationOf(look);
    buttons_->button(marked_)->setChecked(true);
}

} // namespace qbqo

#include "step_preview.h"

#include "ui/scene/paint.h"
#include "ui/teaching/slides.h"

#include <QEvent>
#include <QTabBar>

namespace qbqo {

StepPreview::StepPreview(Workspace& workspace, Pages& pages)
    : QWidget(&pages), workspace_(workspace), pages_(pages), words_(new Remark(Remark::Tone::Plain)),
      picture_(named(new QLabel, tr("Picture of the step"))) {
    QPushButton* open = pushButton(tr("Open This View"));
    QPushButton* back = pushButton(tr("Back to Your Matrix"));
    open->setToolTip(tr("Make it the document's matrix and view, to change it and then use Replace View"));
    picture_->setAlignment(Qt::AlignCenter);
    picture_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QHBoxLayout* row = rowOf({words_, open, back});
    row->setStretch(0, 1);
    auto* column = new QVBoxLayout(this);
    column->addLayout(row);
    column->addWidget(picture_, 1);
    setAutoFillBackground(true);
    hide();
    pages.installEventFilter(this);

    connect(open, &QPushButton::clicked, this, &StepPreview::openStep);
    connect(back, &QPushButton::clicked, this, &QWidget::hide);
    connect(&pages, &QTabWidget::currentChanged, this, &QWidget::hide);
    connect(&pages, &QTabWidget::tabBarClicked, this, &QWidget::hide);
    connect(&renderer_, &JobRunner::failed, picture_, &QLabel::setText);
    connect(&workspace.document(), &Document::changed, this, [this] {
        if (!isHidden())
            showStep(workspace_.document().recipe() == ownRecipe_ ? step_ : -1);
    });
}

void StepPreview::showStep(int step) {
    const Document& document = workspace_.document();
    const std::vector<LessonStep>& steps = document.own().lesson.steps;
    const Contents shown = pages_.shownContents();
    const bool isNeeded = step >= 0 && step < std::ssize(steps) &&
                          (steps[step].recipe != shown.recipe || steps[step].place != shown.look.place ||
                           steps[step].comparison != shown.comparison || steps[step].withholds);
    setVisible(isNeeded);
    if (!isNeeded)
        return;
    step_ = step;
    ownRecipe_ = document.recipe();
    words_->say(plain(tr("Step %1, as on its slide").arg(step + 1)));
    raise();
    render();
}

void StepPreview::render() {
    setGeometry(pages_.rect().adjusted(0, pages_.tabBar()->height(), 0, 0));
    layout()->activate();
    const QSize room = picture_->size().expandedTo({16, 9}) * devicePixelRatioF();
    const auto work = [own = workspace_.document().own(), step = step_, known = known_,
                       room](const Progress& progress) {
        Snapshot snapshot = known;
        const Scene slide = slideOf(own.lesson, {step, false}, own.look, snapshot, progress);
        const QSize size = slide.size.scaled(room, Qt::KeepAspectRatio).toSize();
        const QImage image =
            imageOf(slide, 2 * size.width(), Qt::white).scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        return std::tuple{image, slide.description.summary(), snapshot};
    };
    renderer_.start({}, work, [this](const auto& made) {
        QPixmap pixmap = QPixmap::fromImage(std::get<QImage>(made));
        pixmap.setDevicePixelRatio(devicePixelRatioF());
        picture_->setPixmap(pixmap);
        picture_->setAccessibleDescription(std::get<QString>(made));
        known_ = std::get<Snapshot>(made);
    });
}

void StepPreview::openStep() {
    Document& document = workspace_.document();
    const LessonStep step = document.own().lesson.steps.at(step_);
    const QString title = tr("Open a step's view");
    hide();
    document.setContents({step.recipe, document.look(), document.contents().lesson, step.comparison}, title);
    pages_.showPlace(step.place);
}

bool StepPreview::eventFilter(QObject*, QEvent* event) {
    if (event->type() == QEvent::Resize && !isHidden())
        render();
    return false;
}

void StepPreview::hideEvent(QHideEvent*) {
    renderer_.cancel();
    known_ = {};
}

} // namespace qbqo

#include "built_in_lesson.h"

#include "ui/document/contents.h"

#include <QResource>

namespace qbqo {

namespace {

Lesson lessonInResource(const QString& path) {
    Contents contents = parseDocument(QResource(path).uncompressedData());
    contents.lesson.setsMathematics = contents.look.setsMathematics;
    return contents.lesson;
}

} // namespace

Lesson builtInLesson() {
    return lessonInResource(":/lesson.qbqo");
}

Lesson guidedTour() {
    return lessonInResource(":/tour.qbqo");
}

} // namespace qbqo

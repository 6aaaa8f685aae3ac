#include "qt_threads.h"

#include "core/support/parallel.h"
#include "core/support/threads.h"

#include <QThread>

namespace qbqo {
namespace {

JoinThread startQtThread(const std::function<void()>& work) {
    const std::shared_ptr<QThread> thread(QThread::create(work));
    thread->start();
    return [thread] { thread->wait(); };
}

} // namespace

void parallelForInQt(int count, const Progress& progress, const std::function<void(int)>& body) {
    parallelForWith(startQtThread, count, coreCount(), progress, [&](int index, int) { body(index); });
}

} // namespace qbqo

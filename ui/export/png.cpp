#include "figure_file.h"

#include <QBuffer>

namespace qbqo {
namespace {

/// A large image takes seconds to compress. This stops that when asked, with no exception through libpng.
class WatchedBuffer : public QBuffer {
public:
    explicit WatchedBuffer(Progress progress) : progress_(std::move(progress)) {}

    std::exception_ptr failure;

protected:
    qint64 writeData(const char* data, qint64 length) override {
        try {
            progress_.report(0.5);
            return QBuffer::writeData(data, length);
        } catch (...) {
            failure = std::current_exception();
            return -1;
        }
    }

private:
    Progress progress_;
};

} // namespace

QByteArray pngBytes(const QImage& image, const Progress& progress) {
    WatchedBuffer buffer(progress);
    if (image.save(&buffer, "png"))
        return buffer.data();
    if (buffer.failure)
        std::rethrow_exception(buffer.failure);
    throw std::bad_alloc(); // Nothing else can fail in a buffer.
}

} // namespace qbqo

#include "deflate.h"

#include "core/formats/read_matrix.h"
#include "ui/model/strings.h"

#include <libdeflate.h>

#include <memory>

namespace qbqo {

QByteArray deflated(QByteArrayView bytes) {
    constexpr int quickLevel = 2;
    const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
        libdeflate_alloc_compressor(quickLevel), libdeflate_free_compressor);
    if (!compressor)
        throw std::bad_alloc();
    QByteArray packed(static_cast<qsizetype>(libdeflate_zlib_compress_bound(compressor.get(), bytes.size())),
                      Qt::Uninitialized);
    packed.resize(static_cast<qsizetype>(
        libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(), packed.data(), packed.size())));
    return packed;
}

QByteArray inflated(QByteArrayView packed, qsizetype before) {
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> decompressor(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!decompressor)
        throw std::bad_alloc();
    const qsizetype most = static_cast<qsizetype>(maxImportBytes / 3 * 4) + 4 - before; // It is in Base64.
    for (qsizetype room = 1 << 20;; room *= 16) {
        QByteArray bytes(std::min(room, most), Qt::Uninitialized);
        std::size_t used = 0;
        std::size_t length = 0;
        const libdeflate_result result = libdeflate_zlib_decompress_ex(decompressor.get(), packed.data(), packed.size(),
                                                                       bytes.data(), bytes.size(), &used, &length);
        if (result != LIBDEFLATE_INSUFFICIENT_SPACE) {
            bytes.resize(result == LIBDEFLATE_SUCCESS ? static_cast<qsizetype>(length) : 0);
            return bytes;
        }
        if (room >= most)
            refuseInput(
                tr("What it holds unpacks to more than the limit on a document, %1 MiB.").arg(maxImportBytes >> 20));
    }
}

} // namespace qbqo

#include "pdf_file.h"

#include "core/support/errors.h"
#include "deflate.h"
#include "ui/model/strings.h"

// The C interface, since the C++ headers of qpdf 11.3 do not compile as C++20 under Clang.
#include <qpdf/qpdf-c.h>

namespace qbqo {
namespace {

// Part of the file format.
constexpr auto recipeKey = "/QbqoRecipe";

// pdfTeX copies the information of a PDF that it includes, and dies on a long string there.
constexpr qsizetype longestInfoString = 30'000;

class PdfFile {
public:
    explicit PdfFile(const QByteArray& bytes) : data_(qpdf_init()) {
        qpdf_silence_errors(data_);
        qpdf_set_suppress_warnings(data_, QPDF_TRUE);
        readable_ = (qpdf_read_memory(data_, "PDF", bytes.constData(), bytes.size(), "") & QPDF_ERRORS) == 0;
    }

    PdfFile(const PdfFile&) = delete;
    PdfFile& operator=(const PdfFile&) = delete;

    ~PdfFile() {
        qpdf_get_error(data_); // An error that was never fetched would be printed.
        qpdf_cleanup(&data_);
    }

    bool isReadable() const { return readable_; }
    operator qpdf_data() const { return data_; }

private:
    qpdf_data data_;
    bool readable_ = false;
};

void storeMetadata(const PdfFile& file, const QByteArray& metadata) {
    if (metadata.size() > longestInfoString) {
        const qpdf_oh stream = qpdf_oh_new_stream(file);
        const qpdf_oh none = qpdf_oh_new_null(file);
        qpdf_oh_replace_stream_data(file, stream, reinterpret_cast<const unsigned char*>(metadata.constData()),
                                    metadata.size(), none, none);
        qpdf_oh_replace_key(file, qpdf_get_root(file), recipeKey, stream);
    } else if (!metadata.isEmpty()) {
        qpdf_set_info_key(file, recipeKey, metadata.constData());
    }
}

// Without the time and Qt's random identifier, the same recipe gives the same bytes.
void removeStamps(const PdfFile& file) {
    qpdf_set_info_key(file, "/CreationDate", nullptr);
    qpdf_set_info_key(file, "/ModDate", nullptr);
    qpdf_oh_remove_key(file, qpdf_get_root(file), "/Metadata");
    qpdf_oh_remove_key(file, qpdf_get_trailer(file), "/ID");
}

QByteArray streamBytes(const PdfFile& file, qpdf_oh stream) {
    unsigned char* data = nullptr;
    std::size_t length = 0;
    qpdf_oh_get_stream_data(file, stream, qpdf_dl_none, nullptr, &data, &length);
    const std::unique_ptr<unsigned char, void (*)(void*)> owner(data, std::free);
    const QByteArrayView stored(data, static_cast<qsizetype>(length));
    const qpdf_oh filter = qpdf_oh_get_key(file, qpdf_oh_get_dict(file, stream), "/Filter");
    return qpdf_oh_is_null(file, filter) != 0 ? stored.toByteArray() : inflated(stored);
}

// qpdf unpacks the streams that hold a file's structure by itself, and knows no limit.
void checkStructureStreams(const QByteArray& pdf) {
    qsizetype total = 0;
    for (const char* type : {"/ObjStm", "/XRef"}) {
        qsizetype object = pdf.indexOf(type);
        while (object >= 0) {
            const qsizetype stream = pdf.indexOf("stream", object);
            if (stream < 0)
                break;
            total += inflated(QByteArrayView(pdf).sliced(pdf.indexOf('\n', stream) + 1), total).size();
            object = pdf.indexOf(type, stream);
        }
    }
}

} // namespace

QByteArray finishPdf(const QByteArray& pdf, QSizeF page, const QByteArray& metadata) {
    const PdfFile file(pdf);
    const QByteArray box = QString("[0 0 %1 %2]").arg(page.width(), 0, 'f', 5).arg(page.height(), 0, 'f', 5).toLatin1();
    for (int index = 0; index < qpdf_get_num_pages(file); ++index) {
        const qpdf_oh sheet = qpdf_get_page_n(file, index);
        qpdf_oh_replace_key(file, sheet, "/MediaBox", qpdf_oh_parse(file, box.constData()));
        for (const char* other : {"/CropBox", "/BleedBox", "/TrimBox", "/ArtBox"})
            qpdf_oh_remove_key(file, sheet, other);
    }
    bool written = file.isReadable();
    if (written) {
        storeMetadata(file, metadata);
        removeStamps(file);
        written = (qpdf_init_write_memory(file) & QPDF_ERRORS) == 0;
    }
    if (written)
        qpdf_set_deterministic_ID(file, QPDF_TRUE);
    if (!written || (qpdf_write(file) & QPDF_ERRORS) != 0)
        throw WorkError(tr("The PDF could not be put together; there may be too little memory.").toStdString());
    return {reinterpret_cast<const char*>(qpdf_get_buffer(file)), static_cast<qsizetype>(qpdf_get_buffer_length(file))};
}

QByteArray metadataOfPdf(const QByteArray& pdf) {
    checkStructureStreams(pdf);
    const PdfFile file(pdf);
    if (!file.isReadable())
        return {};
    if (const qpdf_oh stream = qpdf_oh_get_key(file, qpdf_get_root(file), recipeKey);
        qpdf_oh_is_stream(file, stream) != 0)
        return streamBytes(file, stream);
    // These calls catch qpdf's exceptions, which qpdf_get_info_key does not.
    const qpdf_oh info = qpdf_oh_get_key(file, qpdf_get_trailer(file), "/Info");
    return qpdf_oh_get_string_value(file, qpdf_oh_get_key(file, info, recipeKey));
}

} // namespace qbqo

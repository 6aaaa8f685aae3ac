// Stands for other programs on Windows.
//   probe hold FILE        keeps the file open as a viewer does, and then makes the file "held"
//   probe paste FORMAT     prints what the clipboard has under that name, as Office would ask for it
//   probe listen           asks the window in front for its accessible objects, as a screen reader does

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <cstdio>
#include <fstream>
#include <string_view>

namespace {

bool hold(const char* file) {
    if (CreateFileA(file, GENERIC_READ, FILE_SHARE_READ, nullptr, OPEN_EXISTING, 0, nullptr) == INVALID_HANDLE_VALUE)
        return false;
    std::ofstream("held").close();
    Sleep(600'000);
    return true;
}

bool paste(const char* format) {
    HANDLE data = OpenClipboard(nullptr) != 0 ? GetClipboardData(RegisterClipboardFormatA(format)) : nullptr;
    if (data == nullptr)
        return false;
    _setmode(_fileno(stdout), _O_BINARY);
    return std::fwrite(GlobalLock(data), GlobalSize(data), 1, stdout) == 1;
}

bool listen() {
    constexpr LPARAM automationRoot = -25;
    HWND window = GetForegroundWindow();
    SendMessageW(window, WM_GETOBJECT, 0, automationRoot);
    return window != nullptr;
}

} // namespace

int main(int count, char** arguments) {
    const std::string_view job = count > 1 ? arguments[1] : "";
    if (job == "hold" && count == 3)
        return hold(arguments[2]) ? 0 : 1;
    if (job == "paste" && count == 3)
        return paste(arguments[2]) ? 0 : 1;
    return job == "listen" && listen() ? 0 : 1;
}

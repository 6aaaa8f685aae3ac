// Stands for UIAutomationCore.dll with a screen reader behind it, since Wine's says that nobody listens.
// It adds each notification to the file "heard.txt".

#include <windows.h>

#include <cstdio>

#define EXPORTED extern "C" __declspec(dllexport)

EXPORTED BOOL UiaClientsAreListening() {
    return TRUE;
}

EXPORTED HRESULT UiaRaiseNotificationEvent(void*, int, int, const wchar_t* words, const wchar_t*) {
    std::FILE* heard = std::fopen("heard.txt", "a");
    std::fprintf(heard, "%ls\n", words);
    return std::fclose(heard) == 0 ? S_OK : E_FAIL;
}

// Qt wants to find these too.
EXPORTED LRESULT UiaReturnRawElementProvider() {
    return 0;
}

EXPORTED HRESULT UiaHostProviderFromHwnd() {
    return E_NOTIMPL;
}

EXPORTED HRESULT UiaRaiseAutomationPropertyChangedEvent() {
    return S_OK;
}

EXPORTED HRESULT UiaRaiseAutomationEvent() {
    return S_OK;
}

/* Preloaded, it stands for a system that has no threads left to give. */
#include <errno.h>

int pthread_create(void *thread, const void *attributes, void *(*start)(void *), void *argument)
{
    return EAGAIN;
}

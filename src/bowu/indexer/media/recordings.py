"""Public copies of video and sound, made by moving their streams into a new container."""

import tempfile
from pathlib import Path

# Named outright: left to guess, FFmpeg would also follow a playlist to other files and hosts.
_FORMATS = {
    **dict.fromkeys((".mp4", ".m4v", ".m4a"), "mp4"),
    **dict.fromkeys((".ogg", ".ogv"), "ogg"),
    **{".mov": "mov", ".webm": "webm", ".mp3": "mp3", ".wav": "wav", ".flac": "flac"},
}


def without_tags(content: bytes, ending: str) -> bytes | None:
    """The pictures and sound as they were encoded. None if the file holds neither.

    Tags, chapters, cover art and data tracks, where cameras log their position, stay behind.
    """
    import av

    format = _FORMATS[ending]
    # With its index at the front, a video starts before all of it has arrived.
    options = {"movflags": "+faststart"} if format in ("mp4", "mov") else {}
    with tempfile.TemporaryDirectory() as folder:
        given, copy = Path(folder, "given"), Path(folder, "copy")
        given.write_bytes(content)
        try:
            with (
                av.open(str(given), format=format, metadata_errors="ignore") as source,
                av.open(str(copy), "w", format=format, options=options) as target,
            ):
                kept = [
                    stream
                    for stream in (*source.streams.video, *source.streams.audio)
                    if not stream.disposition & av.stream.Disposition.attached_pic
                ]
                copies = {each.index: target.add_stream_from_template(each) for each in kept}
                moved = 0
                for packet in source.demux(kept) if kept else ():
                    if packet.size:
                        packet.stream = copies[packet.stream.index]
                        target.mux(packet)
                        moved += 1
        except (av.FFmpegError, ValueError):
            return None
        return copy.read_bytes() if moved else None

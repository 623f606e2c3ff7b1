-- CreateTable
CREATE TABLE "Design" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "keyHash" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "bytes" INTEGER NOT NULL,
    "logBytes" INTEGER NOT NULL,
    "burstAt" DATETIME NOT NULL,
    "updatedAt" DATETIME NOT NULL
);

-- CreateTable
CREATE TABLE "Snapshot" (
    "designId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "json" TEXT NOT NULL,

    PRIMARY KEY ("designId", "revision"),
    CONSTRAINT "Snapshot_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Change" (
    "designId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "edits" TEXT,
    "client" TEXT,
    "seq" INTEGER,
    "at" DATETIME NOT NULL,

    PRIMARY KEY ("designId", "revision"),
    CONSTRAINT "Change_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Refusal" (
    "designId" TEXT NOT NULL,
    "client" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "json" TEXT NOT NULL,

    PRIMARY KEY ("designId", "client", "seq"),
    CONSTRAINT "Refusal_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Version" (
    "designId" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "at" DATETIME NOT NULL,
    "name" TEXT,
    "restoredFrom" INTEGER,

    PRIMARY KEY ("designId", "revision"),
    CONSTRAINT "Version_designId_fkey" FOREIGN KEY ("designId") REFERENCES "Design" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE UNIQUE INDEX "Change_designId_client_seq_key" ON "Change"("designId", "client", "seq");
